package org.headrace.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.AnalysisDescriptor;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Parameter;
import org.headrace.model.results.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyses", description = "List the analyses, or the parameters and results of one.")
final class AnalysesCommand implements Callable<Integer> {
    @Mixin
    Console console;

    @Parameters(paramLabel = "ID", arity = "0..1", description = "The analysis to describe.")
    String id;

    @Option(names = "--markdown", description = "Write the description, or those of all, as Markdown.")
    boolean markdown;

    @Override
    public Integer call() throws AnalysisException {
        if (markdown) {
            console.out()
                    .print(
                            "# Reference\n\nWritten by `./headrace analyses --markdown`. Defaults and ranges are in SI.\n");
            for (AnalysisDescriptor analysis : id == null ? Analyses.all() : List.of(console.analysis(id))) {
                console.out().print("\n## `" + analysis.id() + "`\n\n");
                describe(analysis);
            }
        } else if (id == null) {
            TextTable table = new TextTable(3);
            Analyses.all()
                    .forEach(analysis -> table.add(List.of(analysis.id(), analysis.name(), analysis.description())));
            table.print(console.out());
            Analyses.faults().forEach(console.err()::println);
        } else {
            describe(console.analysis(id));
        }
        return HeadraceCommand.DONE;
    }

    private void describe(AnalysisDescriptor analysis) throws AnalysisException {
        TextTable parameters = new TextTable(4).add(List.of("Parameter", "Default", "Values", "Meaning"));
        for (Parameter<?> parameter : analysis.parameters()) {
            parameters.add(List.of(
                    parameter.name(),
                    parameter.defaultText(),
                    parameter.expected() + (parameter.isRepeatable() ? ", repeatable" : ""),
                    parameter.help().isEmpty() ? parameter.label() : parameter.help()));
        }
        TextTable results = new TextTable(4).add(List.of("Result", "Kind", "Unit", "Meaning"));
        for (Quantity quantity : analysis.quantities()) {
            StringBuilder meaning = new StringBuilder(quantity.help());
            for (int state = 0; state < quantity.states().size(); state++) {
                meaning.append(state == 0 ? " " : ", ")
                        .append(state)
                        .append(" = ")
                        .append(quantity.states().get(state));
            }
            results.add(List.of(
                    quantity.id(),
                    ResultRows.kind(quantity.target()),
                    quantity.dimension().si().symbol(),
                    meaning.toString()));
        }
        console.out().print(analysis.name() + ": " + analysis.description() + "\n\n");
        print(parameters);
        console.out().print("\n");
        print(results);
        if (!analysis.inputs().isEmpty()) {
            TextTable inputs = new TextTable(4).add(List.of("Input", "Of", "Default", "Meaning"));
            analysis.inputs()
                    .forEach(input -> inputs.add(List.of(
                            input.parameter().label(),
                            input.kind().getSimpleName(),
                            input.parameter().defaultText(),
                            input.parameter().help())));
            console.out().print("\n");
            print(inputs);
        }
        if (!analysis.charts().isEmpty()) {
            TextTable charts = new TextTable(2).add(List.of("Chart", "Shows"));
            analysis.charts().forEach(chart -> charts.add(List.of(chart.id(), chart.title())));
            console.out().print("\n");
            print(charts);
        }
    }

    private void print(TextTable table) {
        if (markdown) {
            table.printMarkdown(console.out());
        } else {
            table.print(console.out());
        }
    }
}
