package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;
import org.headrace.render.internal.MapExport;
import org.headrace.render.internal.MapScene;
import org.headrace.render.internal.MapStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description = "Draw the map, with the newest saved results, as .svg or .png.",
        sortOptions = false)
final class RenderCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .pipenet file, or any format that can be imported.")
    Path file;

    @Parameters(index = "1", paramLabel = "OUT", description = "The picture to write.")
    Path picture;

    @Option(names = "--nodes", paramLabel = "QUANTITY", description = "The result that colours the nodes.")
    String nodeQuantity;

    @Option(names = "--links", paramLabel = "QUANTITY", description = "The result that colours the links.")
    String linkQuantity;

    @Override
    public Integer call() throws FileException {
        if (!MapExport.accepts(picture)) {
            throw console.badUsage(picture + ": Its extension names no picture format. Use .svg or .png.");
        }
        Scheme scheme = console.read(file);
        Run run = Runs.latest(scheme).orElse(null);
        MapStyle.Choice usual = MapStyle.Choice.of(run);
        MapStyle.Choice choice = new MapStyle.Choice(
                run,
                choose(run, Target.NODE, nodeQuantity, usual.nodeQuantity()),
                choose(run, Target.LINK, linkQuantity, usual.linkQuantity()),
                usual.labelling());
        List<Finding> findings = Validator.validate(scheme);
        console.report(file, findings);
        MapStyle style = new MapStyle(scheme, choice, findings);
        if (style.isStale()) {
            console.err()
                    .println(
                            file
                                    + ": warning: The model has changed since its results were saved, so they are drawn in grey.");
        }
        MapExport.write(new MapScene(scheme), style, picture);
        return findings.stream().anyMatch(Finding::isError) ? HeadraceCommand.FAILED : HeadraceCommand.DONE;
    }

    private String choose(Run run, Target target, String wanted, String usual) {
        if (wanted == null) {
            return usual;
        }
        if (run == null) {
            throw console.badUsage(
                    file + " has no saved results. Make some with \"headrace run ID FILE --save OUT.pipenet\".");
        }
        List<String> ids = run.columns(target).stream()
                .map(column -> column.quantity().id())
                .toList();
        if (!ids.contains(wanted)) {
            throw console.badUsage("The results have no " + ResultRows.kind(target) + " quantity \"" + wanted
                    + "\". They have: " + String.join(", ", ids) + ".");
        }
        return wanted;
    }
}
