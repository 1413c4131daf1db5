package org.headrace.ui.internal.analysis;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headrace.analysis.Analyses;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;

/** Runs the analysis that the command names, or the one on show again if it names none. */
public final class RunHandler extends AbstractHandler {
    static final String COMMAND = "org.headrace.ui.runAnalysis";
    static final String ANALYSIS = "analysis";

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        String id = event.getParameter(ANALYSIS);
        LiveScheme.activeIn(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage())
                .ifPresentOrElse(
                        live -> {
                            if (id == null) {
                                AnalysisLauncher.runAgain(shell, live);
                            } else {
                                Analyses.byId(id).ifPresent(analysis -> AnalysisLauncher.ask(shell, live, analysis));
                            }
                        },
                        () -> Widgets.tell(shell, MessageDialog.INFORMATION, "Run Analysis", "Open a scheme first."));
        return null;
    }
}
