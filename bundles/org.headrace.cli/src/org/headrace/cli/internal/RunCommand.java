package org.headrace.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.headrace.analysis.AnalysisDescriptor;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Arguments;
import org.headrace.analysis.Runner;
import org.headrace.io.table.Sheet;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Provenance.Setting;
import org.headrace.model.results.ResultTable;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;
import org.headrace.report.internal.RunTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run an analysis and print its results.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Mixin
    Console console;

    @Parameters(index = "0", paramLabel = "ID", description = "The analysis; see \"headrace analyses\".")
    String id;

    @Parameters(index = "1", paramLabel = "FILE", description = "A .pipenet file, or any format that can be imported.")
    Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Apply one of the model's scenarios.")
    String scenarioName;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter. Numbers are SI unless a unit follows.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "A table in the model's units (the default), or CSV or JSON in SI.")
    Format format = Format.TABLE;

    @Option(names = "--series", description = "Print values over time.")
    boolean series;

    @Option(
            names = "--table",
            paramLabel = "ID",
            description = "Print one of the run's own tables instead, such as losses.")
    String tableId;

    @Option(
            names = "--export",
            paramLabel = "OUT",
            description = "Also write the tables as .csv or .xlsx, in the model's units.")
    Path exportTo;

    @Option(names = "--apply", description = "With --save: set the inputs that the analysis proposes.")
    boolean apply;

    @Option(names = "--save", paramLabel = "OUT", description = "Save the model with these results.")
    Path saveTo;

    @Override
    public Integer call() throws IOException, AnalysisException {
        AnalysisDescriptor analysis = console.analysis(id);
        Arguments arguments = arguments(analysis);
        if (saveTo != null) {
            console.requireWritable(saveTo);
        } else if (apply) {
            throw console.badUsage("--apply needs --save.");
        }
        if (exportTo != null && !Sheet.accepts(exportTo)) {
            throw console.badUsage(exportTo + ": Its extension names no table format. Use .csv or .xlsx.");
        }
        Scheme scheme = console.read(file);
        Snapshot snapshot = Snapshot.of(scheme, scenario(scheme));
        Run run = Runner.run(analysis, snapshot, arguments, null);

        List<Finding> findings = new ArrayList<>(Validator.validate(snapshot.scheme()));
        findings.removeIf(Finding::isError);
        findings.addAll(run.findings());
        console.report(file, findings);
        if (!run.outcome().isConverged()) {
            console.report(file, Runs.remarks(run).subList(0, 1));
            return HeadraceCommand.FAILED;
        }
        console.err()
                .println(Console.printable(
                        Runs.title(scheme, run) + ": " + run.outcome().message()));
        if (exportTo != null) {
            Sheet.write(
                    RunTables.sheets(scheme, tableId == null ? RunTables.tables(scheme, run) : List.of(table(run))),
                    exportTo);
        }
        if (saveTo != null) {
            ECollections.setEList(scheme.getRuns(), Runs.with(scheme, run));
            if (apply) {
                Runs.apply(scheme, run);
            }
            console.write(scheme, saveTo);
        }
        if (tableId != null) {
            OwnTableOutput.print(table(run), format, Schemes.units(scheme), console.out());
            return HeadraceCommand.DONE;
        }
        ResultRows rows = new ResultRows(scheme, run);
        switch (format) {
            case TABLE -> TableOutput.print(rows, series, console.out());
            case CSV -> CsvOutput.print(rows, series, console.out());
            case JSON -> JsonOutput.print(rows, series, findings, console.out());
        }
        return HeadraceCommand.DONE;
    }

    private ResultTable table(Run run) {
        List<ResultTable> tables = run.details().tables();
        return tables.stream()
                .filter(table -> table.id().equals(tableId))
                .findFirst()
                .orElseThrow(() -> console.badUsage("The results have no table \"" + tableId + "\". They have: "
                        + (tables.isEmpty()
                                ? "none"
                                : tables.stream().map(ResultTable::id).collect(Collectors.joining(", ")))
                        + "."));
    }

    private Arguments arguments(AnalysisDescriptor analysis) throws AnalysisException {
        List<Setting> given = new ArrayList<>();
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw console.badUsage("--set needs NAME=VALUE, not \"" + setting + "\".");
            }
            given.add(new Setting(setting.substring(0, sign).strip(), setting.substring(sign + 1)));
        }
        try {
            return Arguments.of(analysis.parameters(), given);
        } catch (IllegalArgumentException e) {
            throw console.badUsage(e.getMessage());
        }
    }

    private Scenario scenario(Scheme scheme) {
        if (scenarioName == null) {
            return null;
        }
        List<String> names = scheme.getScenarios().stream().map(Elements::name).toList();
        if (!names.contains(scenarioName)) {
            throw console.badUsage(Console.printable(file + " has no scenario \"" + scenarioName + "\". It has: "
                    + (names.isEmpty() ? "none" : String.join(", ", names)) + "."));
        }
        return scheme.getScenarios().get(names.indexOf(scenarioName));
    }
}
