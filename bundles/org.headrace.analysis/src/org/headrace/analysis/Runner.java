package org.headrace.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.headrace.model.Scenario;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Run;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Validator;

/** Runs analyses: validation first, then the prerequisites, then the analysis itself. */
public final class Runner {
    private Runner() {}

    /**
     * Runs one analysis on the calling thread. A scheme with errors is refused, and the run then lists the errors.
     *
     * @param monitor may be null
     * @throws OperationCanceledException if the monitor was cancelled
     * @throws AnalysisException if the analysis itself is faulty
     */
    public static Run run(AnalysisDescriptor analysis, Snapshot snapshot, Arguments arguments, IProgressMonitor monitor)
            throws AnalysisException {
        List<Finding> errors = Validator.validate(snapshot.scheme()).stream()
                .filter(Finding::isError)
                .toList();
        if (!errors.isEmpty()) {
            Outcome refusal = Outcome.refused(
                    snapshot.scheme(),
                    errors.size() == 1
                            ? "it has an error, which must be mended first."
                            : "it has " + errors.size() + " errors, which must be mended first.");
            return withoutValues(provenance(analysis, snapshot, arguments), refusal, errors);
        }
        return runValid(analysis, snapshot, arguments, monitor, List.of());
    }

    private static Run runValid(
            AnalysisDescriptor analysis,
            Snapshot snapshot,
            Arguments arguments,
            IProgressMonitor monitor,
            List<AnalysisDescriptor> waiting)
            throws AnalysisException {
        if (waiting.contains(analysis)) {
            throw new AnalysisException(analysis, "depends on itself", null);
        }
        AnalysisDescriptor.Loaded loaded = analysis.load();
        Provenance provenance = provenance(analysis, snapshot, arguments);
        SubMonitor progress = SubMonitor.convert(
                monitor, analysis.name(), loaded.prerequisites().size() + 4);
        List<AnalysisDescriptor> chain = new ArrayList<>(waiting);
        chain.add(analysis);
        List<Run> earlier = new ArrayList<>();
        for (String id : loaded.prerequisites()) {
            AnalysisDescriptor needed = Analyses.byId(id)
                    .orElseThrow(() -> new AnalysisException(
                            analysis, "needs the analysis \"" + id + "\", which is not installed", null));
            Run run = runValid(needed, snapshot, Arguments.defaults(), progress.newChild(1), chain);
            if (!run.outcome().isConverged()) {
                return withoutValues(provenance, run.outcome(), run.findings());
            }
            earlier.add(run);
        }
        AnalysisContext context =
                new AnalysisContext(snapshot, arguments, earlier, progress.newChild(4, SubMonitor.SUPPRESS_BEGINTASK));
        Results results = new Results(snapshot.scheme(), loaded.quantities());
        try {
            context.checkCancelled();
            Outcome outcome = outcome(loaded.analysis(), context, results);
            context.checkCancelled();
            return results.toRun(
                    new Provenance(
                            provenance.analysisId(),
                            provenance.analysisName(),
                            provenance.scenarioId(),
                            provenance.settings(),
                            context.fingerprint()),
                    outcome);
        } catch (OperationCanceledException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError | OutOfMemoryError e) {
            throw new AnalysisException(analysis, "failed", e);
        }
    }

    private static Outcome outcome(Analysis analysis, AnalysisContext context, Results results) {
        try {
            return Objects.requireNonNull(analysis.run(context, results), "it returned no outcome");
        } catch (Refusal e) {
            return e.outcome();
        }
    }

    private static Provenance provenance(AnalysisDescriptor analysis, Snapshot snapshot, Arguments arguments) {
        return new Provenance(
                analysis.id(),
                analysis.name(),
                snapshot.scenario().map(Scenario::getId).orElse(""),
                arguments.settings(),
                snapshot.fingerprint());
    }

    private static Run withoutValues(Provenance provenance, Outcome outcome, List<Finding> findings) {
        return new Run(provenance, outcome, List.of(), List.of(), List.of(), List.of(), findings);
    }
}
