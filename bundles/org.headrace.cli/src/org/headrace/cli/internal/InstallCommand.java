package org.headrace.cli.internal;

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

@Command(name = "install", description = "Install Sirius, which draws the schematic diagrams.")
final class InstallCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(paramLabel = "sirius", arity = "0..1", description = "What to install.")
    String what;

    @Option(
            names = "--from",
            paramLabel = "SITE_OR_FOLDER",
            description = "A mirror, folder or zip file in place of Eclipse's sites. Repeatable.")
    List<String> places = new ArrayList<>();

    /** For the start script, after a build. */
    @Option(names = "--again", hidden = true)
    boolean again;

    @Override
    public Integer call() throws InstallException {
        if (again) {
            new Installer().restore();
            return HeadraceCommand.DONE;
        }
        if (!"sirius".equalsIgnoreCase(what)) {
            throw console.badUsage((what == null ? "Say what to install" : "\"" + what + "\" cannot be installed")
                    + ". There is: sirius.");
        }
        Addon addon = Addon.SIRIUS.from(places);
        Installer installer = new Installer();
        if (installer.has(addon)) {
            console.err().println(addon.name() + " is installed already.");
        } else {
            console.err().println("Installing " + addon.name() + " ...");
            installer.install(addon, null);
            console.err().println(addon.name() + " is installed. An IDE that is open gets it when it starts again.");
        }
        return HeadraceCommand.DONE;
    }
}
