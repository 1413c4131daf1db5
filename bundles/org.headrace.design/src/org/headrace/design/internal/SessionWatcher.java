package org.headrace.design.internal;

import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.ui.PlatformUI;

/** Hears of every Sirius session, also of those that the workbench restores at its start. */
public final class SessionWatcher implements IExecutableExtensionFactory {
    @Override
    public Object create() {
        return Sirius.sessionListener((session, event) -> {
            if (event == Sirius.OPENING && PlatformUI.isWorkbenchRunning()) {
                PlatformUI.getWorkbench().getDisplay().syncExec(() -> DiagramSession.adopt(session));
            } else {
                DiagramSession.of(session).ifPresent(known -> known.heard(event));
            }
        });
    }
}
