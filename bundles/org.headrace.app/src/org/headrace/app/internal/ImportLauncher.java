package org.headrace.app.internal;

import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.headrace.ui.internal.workspace.ImportWizard;

/** Offers to import a file that is double-clicked in a project. */
public final class ImportLauncher implements IEditorLauncher {
    @Override
    public void open(IPath file) {
        ImportWizard.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file.toPath());
    }
}
