package org.headrace.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.headrace.analysis.Analyses;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Arguments;
import org.headrace.analysis.Runner;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.validation.Finding;

/** A converged steady run. */
record Solved(Run run) {
    static Run attempt(Scheme scheme, Scenario scenario) {
        try {
            return Runner.run(
                    Analyses.byId("steady").orElseThrow(), Snapshot.of(scheme, scenario), Arguments.defaults(), null);
        } catch (AnalysisException e) {
            throw new AssertionError(e);
        }
    }

    static Solved of(Scheme scheme, Scenario scenario) {
        Run run = attempt(scheme, scenario);
        assertTrue(run.outcome().isConverged(), () -> Runs.remarks(run).toString());
        return new Solved(run);
    }

    double value(Element element, String quantity) {
        return run.value(element, quantity).orElseThrow();
    }

    double flow(Link link) {
        return value(link, "flow");
    }

    double head(Node node) {
        return value(node, "head");
    }

    String findings() {
        return run.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }
}
