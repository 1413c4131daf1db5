package org.headrace.ui.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.headrace.ui.internal.document.LiveScheme;
import org.headrace.ui.internal.document.LiveScheme.Aspect;

/** A view of the scheme in the active editor, whichever kind of editor that is. */
public abstract class SchemeView extends ViewPart {
    private final Consumer<Set<Aspect>> listener = this::changed;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(SchemeView.this::follow);
        }
    };
    private Composite root;
    private LiveScheme live;
    private EditActions actions;

    @Override
    public final void createPartControl(Composite parent) {
        root = parent;
        actions = new EditActions(getViewSite().getActionBars(), this::live, deletesSelection());
        createContent(parent);
        getSite().getPage().addPartListener(parts);
        refresh(EnumSet.allOf(Aspect.class));
        follow();
    }

    private void follow() {
        if (root.isDisposed()) {
            return;
        }
        LiveScheme active = LiveScheme.activeIn(getSite().getPage()).orElse(null);
        if (active != live) {
            if (live != null) {
                live.finishTyping();
                live.removeListener(listener);
            }
            live = active;
            if (live != null) {
                live.addListener(listener);
            }
            changed(EnumSet.allOf(Aspect.class));
        }
    }

    private void changed(Set<Aspect> aspects) {
        actions.refresh();
        refresh(aspects);
    }

    /** Null while no scheme is open. */
    protected final LiveScheme live() {
        return live;
    }

    protected final EditActions actions() {
        return actions;
    }

    /** Whether the Delete key deletes the selected elements here. */
    protected boolean deletesSelection() {
        return false;
    }

    protected abstract void createContent(Composite parent);

    protected abstract void refresh(Set<Aspect> aspects);

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        if (live != null) {
            live.removeListener(listener);
        }
        super.dispose();
    }
}
