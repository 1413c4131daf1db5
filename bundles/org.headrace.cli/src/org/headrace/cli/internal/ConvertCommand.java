package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a model in another format, chosen by the extension.")
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path source;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path target;

    /** A model that fails validation is still written, so that it can be mended in the IDE. */
    @Override
    public Integer call() throws FileException {
        console.requireWritable(target);
        Scheme scheme = console.read(source);
        console.write(scheme, target);
        List<Finding> findings = Validator.validate(scheme);
        console.report(source, findings);
        if (findings.stream().anyMatch(Finding::isError)) {
            console.err().println(target + " was written, with these errors in it.");
            return HeadraceCommand.FAILED;
        }
        return HeadraceCommand.DONE;
    }
}
