package org.headrace.testkit;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.AnalysisDescriptor;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Arguments;
import org.headrace.analysis.Runner;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.plugins.Extensions;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.validation.Finding;

/** Runs installed analyses for a test. A plain JUnit test finds those whose {@code plugin.xml} is on its class path. */
public final class Analysed {
    private Analysed() {}

    /** A run that must converge. Settings read {@code name=value}, as after {@code --set}. */
    public static Run by(String analysisId, Scheme scheme, String... settings) {
        Run run = attempt(analysisId, scheme, null, settings);
        if (!run.outcome().isConverged()) {
            throw new AssertionError(remarks(run));
        }
        return run;
    }

    /** The reason and the findings of a run that must fail. */
    public static String refusal(String analysisId, Scheme scheme, String... settings) {
        Run run = attempt(analysisId, scheme, null, settings);
        if (run.outcome().isConverged()) {
            throw new AssertionError(
                    "The analysis did not fail: " + run.outcome().message());
        }
        return remarks(run);
    }

    /** A run however it ends, under a scenario or under none for null. */
    public static Run attempt(String analysisId, Scheme scheme, Scenario scenario, String... settings) {
        AnalysisDescriptor analysis = Analyses.byId(analysisId)
                .orElseThrow(() -> new AssertionError("No plugin.xml declares the analysis \"" + analysisId + "\". "
                        + String.join(" ", Extensions.faults())));
        try {
            return Runner.run(
                    analysis,
                    Snapshot.of(scheme, scenario),
                    Arguments.of(
                            analysis.parameters(),
                            Stream.of(settings)
                                    .map(text -> text.split("=", 2))
                                    .map(parts -> new Provenance.Setting(parts[0], parts[parts.length - 1]))
                                    .toList()),
                    null);
        } catch (AnalysisException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    private static String remarks(Run run) {
        return Runs.remarks(run).stream().map(Finding::message).collect(Collectors.joining("\n"));
    }
}
