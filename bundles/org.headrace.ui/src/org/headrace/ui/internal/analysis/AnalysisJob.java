package org.headrace.ui.internal.analysis;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.headrace.analysis.AnalysisDescriptor;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.Arguments;
import org.headrace.analysis.Runner;
import org.headrace.model.Scenario;
import org.headrace.model.edit.internal.NetworkEdits;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Run;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;

/** Runs one analysis in the background, on a snapshot, and annotates the scheme when it is done. */
public final class AnalysisJob extends Job {
    private final LiveScheme live;
    private final AnalysisDescriptor analysis;
    private final Snapshot snapshot;
    private final Arguments arguments;

    /** Takes the snapshot, so call it on the display's thread. The scenario may be null. */
    public AnalysisJob(LiveScheme live, AnalysisDescriptor analysis, Scenario scenario, Arguments arguments) {
        super(analysis.name() + " of " + Elements.name(live.scheme()));
        this.live = live;
        this.analysis = analysis;
        this.arguments = arguments;
        snapshot = Snapshot.of(live.scheme(), scenario);
        setRule(new InTurn(live, analysis));
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        try {
            Run run = Runner.run(analysis, snapshot, arguments, monitor);
            display.asyncExec(() -> {
                if (!live.isClosed()) {
                    NetworkEdits.annotate(live.scheme(), run).execute();
                }
            });
        } catch (OperationCanceledException e) {
            return Status.CANCEL_STATUS;
        } catch (AnalysisException e) {
            ILog.of(AnalysisJob.class).error(e.getMessage(), e);
            display.asyncExec(() -> Widgets.error(display.getActiveShell(), analysis.name(), e.getMessage()));
        }
        return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == AnalysisJob.class;
    }

    /** Keeps an older run from finishing after a newer one and taking its place. */
    private record InTurn(LiveScheme live, AnalysisDescriptor analysis) implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return equals(rule);
        }
    }
}
