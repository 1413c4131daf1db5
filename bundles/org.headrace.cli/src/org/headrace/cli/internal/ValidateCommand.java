package org.headrace.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.headrace.model.files.FileException;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;
import org.headrace.model.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check a model and list its errors and warnings.")
final class ValidateCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(paramLabel = "FILE", description = "A .pipenet file, or any format that can be imported.")
    Path file;

    @Override
    public Integer call() throws FileException {
        List<Finding> findings = Validator.validate(console.read(file));
        console.reportAll(file, findings);
        console.out()
                .print(file + ": " + count(findings, Severity.ERROR) + ", " + count(findings, Severity.WARNING) + "\n");
        return findings.stream().anyMatch(Finding::isError) ? HeadraceCommand.FAILED : HeadraceCommand.DONE;
    }

    private static String count(List<Finding> findings, Severity severity) {
        long count = findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
        return count + " " + severity.name().toLowerCase(Locale.ROOT) + (count == 1 ? "" : "s");
    }
}
