package org.headrace.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.ui.internal.document.LiveScheme;
import org.headrace.ui.internal.document.LiveScheme.Aspect;
import org.headrace.ui.internal.document.SchemeFile;
import org.headrace.ui.internal.workspace.Projects;

/** Keeps an open diagram in step with its scheme: selection, results, findings, and the places of new elements. */
final class DiagramFollower implements IPartListener2 {
    private static final String KEY = DiagramFollower.class.getName();
    private static final int MOST_MIRRORED = 200;
    private static final int BUSY_MILLISECONDS = 50;

    private final Sirius.Editor editor;
    private final Sirius.Session session;
    private final Control canvas;
    private final LiveScheme live;
    private final Arrangement arrangement;
    private boolean mirroring;
    private boolean refreshDue;

    private DiagramFollower(Sirius.Editor editor, Scheme scheme) {
        this.editor = editor;
        session = editor.session();
        canvas = editor.canvas();
        canvas.setData(KEY, this);
        // A session that the user has set up in Sirius's own way has loaded the scheme by itself.
        live = LiveScheme.of(scheme)
                .orElseGet(() -> new LiveScheme(
                        scheme,
                        Projects.root()
                                .getFile(IPath.fromOSString(
                                        scheme.eResource().getURI().toPlatformString(true)))));
        arrangement = new Arrangement(editor.diagram());
        new DiagramBars(editor, live);
        live.addListener(canvas, this::changed);
        editor.part().getSite().getSelectionProvider().addSelectionChangedListener(event -> {
            if (!mirroring && isAlive() && editor.part().getSite().getPage().getActivePart() == editor.part()) {
                live.select(selected());
            }
        });
        editor.part().getSite().getPage().addPartListener(this);
        IOperationHistoryListener steps = event -> {
            int type = event.getEventType();
            if (type == OperationHistoryEvent.DONE
                    || type == OperationHistoryEvent.UNDONE
                    || type == OperationHistoryEvent.REDONE) {
                refreshSoon();
            }
        };
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(steps);
        canvas.addListener(
                SWT.Dispose,
                event -> OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(steps));
        refreshSoon();
    }

    /** Empty unless the editor shows a scheme and is ready. */
    static Optional<DiagramFollower> of(Sirius.Editor editor) {
        Control canvas = editor.canvas();
        if (canvas == null || canvas.isDisposed()) {
            return Optional.empty();
        }
        return Optional.ofNullable((DiagramFollower) canvas.getData(KEY))
                .or(() -> Optional.ofNullable(Views.elementOf(editor.diagram()))
                        .flatMap(Schemes::of)
                        .map(scheme -> new DiagramFollower(editor, scheme)));
    }

    LiveScheme live() {
        return live;
    }

    /** Null in a session that is not Headrace's. */
    SchemeFile document() {
        return DiagramSession.of(session).map(DiagramSession::document).orElse(null);
    }

    private List<Element> selected() {
        return editor.part().getSite().getSelectionProvider().getSelection() instanceof IStructuredSelection parts
                ? parts.stream()
                        .map(part -> Views.elementOf(Adapters.adapt(part, EObject.class)))
                        .filter(element -> element != null && !(element instanceof Scheme))
                        .distinct()
                        .toList()
                : List.of();
    }

    private void changed(Set<Aspect> aspects) {
        if (!aspects.equals(Set.of(Aspect.SELECTION))) {
            refreshSoon();
        }
        if (aspects.contains(Aspect.SELECTION)
                && isAlive()
                && live.selection().size() <= MOST_MIRRORED
                && !Set.copyOf(selected()).equals(Set.copyOf(live.selection()))) {
            mirroring = true;
            editor.select(Views.many(editor.diagram(), "ownedDiagramElements").stream()
                    .filter(view ->
                            Views.elementOf(view) != null && live.selection().contains(Views.elementOf(view)))
                    .toList());
            mirroring = false;
        }
    }

    private boolean isAlive() {
        return !canvas.isDisposed()
                && session.domain() != null
                && Views.elementOf(editor.diagram()) != null
                && live.scheme().eResource().getResourceSet()
                        == session.domain().getResourceSet();
    }

    /** After the arranging that Sirius has put off, which would otherwise move what was just placed. */
    private void refreshSoon() {
        refreshDue = true;
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            if (refreshDue) {
                refresh();
            }
        });
    }

    private void refresh() {
        refreshDue = false;
        if (isAlive() && session.isBusy()) {
            // Waiting for a save in the background would block the display.
            canvas.getDisplay().timerExec(BUSY_MILLISECONDS, this::refresh);
        } else if (isAlive()) {
            session.unrecorded(() -> {
                session.refresh(editor.diagram());
                arrangement.placeNew();
                SymbolFiles.tint(editor.diagram());
            });
            editor.redrawDecorations();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part.getPart(false) == editor.part()) {
            part.getPage().removePartListener(this);
            DiagramSession.of(session).ifPresent(own -> {
                editor.detach(session);
                own.closed(editor.part());
            });
        }
    }
}
