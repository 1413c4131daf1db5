package org.headrace.ui.internal.analysis;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;

/** Cancels the analyses that are running or waiting. */
public final class CancelHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Job.getJobManager().cancel(AnalysisJob.class);
        return null;
    }
}
