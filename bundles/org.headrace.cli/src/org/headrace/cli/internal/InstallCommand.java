package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.headrace.install.internal.Addon;
import org.headrace.install.internal.InstallException;
import org.headrace.install.internal.Installer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Install Sirius, which draws the diagrams, or a plug-in.")
final class InstallCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(
            paramLabel = "sirius|SITE|JAR",
            arity = "0..1",
            description = "What to install. A site is an address, a folder or a zip file.")
    String what;

    @Option(
            names = "--from",
            paramLabel = "SITE_OR_FOLDER",
            description =
                    "For Sirius, a mirror in place of Eclipse's sites; else, where to find what the plug-in needs. Repeatable.")
    List<String> places = new ArrayList<>();

    @Option(names = "--list", description = "List what is installed.")
    boolean list;

    /** For the start script, after a build. */
    @Option(names = "--again", hidden = true)
    boolean again;

    /** For the start script, when such a folder has changed. */
    @Option(names = "--dropins", hidden = true)
    List<Path> dropins = new ArrayList<>();

    @Override
    public Integer call() throws InstallException {
        if (what == null && !list && !again && dropins.isEmpty()) {
            throw console.badUsage("Say what to install: sirius, an update site or a jar.");
        }
        Installer installer = new Installer();
        if (what == null) {
            (again ? installer.restore() : list ? List.<String>of() : installer.follow(dropins))
                    .forEach(failure -> console.err().println(Console.printable(failure)));
            installer.installed().stream()
                    .filter(unit -> list)
                    .forEach(unit -> console.out()
                            .print((unit.label() + " " + unit.version() + " " + unit.dropped()).strip() + "\n"));
            return HeadraceCommand.DONE;
        }
        boolean sirius = what.equalsIgnoreCase(Addon.SIRIUS.name());
        Addon addon = sirius ? Addon.SIRIUS.from(places) : null;
        if (addon != null && installer.has(addon)) {
            console.err().println(addon.name() + " is installed already.");
            return HeadraceCommand.DONE;
        }
        console.err().println("Installing " + what + " ...");
        if (addon != null) {
            installer.install(addon, null);
        }
        console.err()
                .println((addon != null ? addon.name() : installer.install(what, places, null))
                        + " is installed. An IDE that is open gets it when it starts again.");
        return HeadraceCommand.DONE;
    }
}
