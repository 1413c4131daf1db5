package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.headrace.analysis.Parameter;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.io.Formats;
import org.headrace.io.table.internal.network.TableSource;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in another format, chosen by the extension.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path source;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path target;

    @Option(
            names = "--tolerance",
            paramLabel = "LENGTH",
            description = "For GeoJSON: ends of lines this near are joined; 0.1 m by default.")
    String tolerance;

    /** A model that fails validation is still written, so that it can be mended in the IDE. */
    @Override
    public Integer call() throws FileException {
        console.requireWritable(target);
        console.requireApart(source, target);
        Scheme scheme = tolerance == null ? console.read(source) : joined();
        console.write(scheme, target);
        List<Finding> findings = Validator.validate(scheme);
        console.report(source, findings);
        if (findings.stream().anyMatch(Finding::isError)) {
            console.err().println(target + " was written, with these errors in it.");
            return HeadraceCommand.FAILED;
        }
        return HeadraceCommand.DONE;
    }

    private Scheme joined() throws FileException {
        if (!(Formats.readerOf(source) instanceof TableSource format) || !format.hasLines()) {
            throw console.badUsage("--tolerance is for formats with lines to join.");
        }
        double metres;
        try {
            metres =
                    Parameter.number("tolerance", "", Dimension.LENGTH, 0, 1000).parse(tolerance);
        } catch (IllegalArgumentException e) {
            throw console.badUsage("--tolerance: " + e.getMessage() + ".");
        }
        return console.take(source, format.build(format.tables(source, metres)));
    }
}
