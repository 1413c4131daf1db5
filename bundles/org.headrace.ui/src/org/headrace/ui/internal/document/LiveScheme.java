package org.headrace.ui.internal.document;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.headrace.model.Element;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.Fingerprints;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.validation.Finding;
import org.headrace.render.internal.MapStyle;
import org.headrace.render.internal.MapStyle.Choice;

/**
 * What the editors and views of one open scheme share: its selection, its findings and the results on show. It is used
 * on the display's thread, and tells its listeners once for each burst of changes.
 */
public final class LiveScheme {
    /** What has changed. */
    public enum Aspect {
        /** An input. */
        MODEL,
        /** The runs, the one on show, or how it is shown. */
        RESULTS,
        FINDINGS,
        SELECTION
    }

    private final Scheme scheme;
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final List<Consumer<Set<Aspect>>> listeners = new CopyOnWriteArrayList<>();
    private final Set<Aspect> pending = EnumSet.noneOf(Aspect.class);
    private final Watcher watcher = new Watcher();
    private final LiveValidation validation;
    private ProblemMarkers markers;
    private List<Element> selection = List.of();
    private List<Finding> findings = List.of();
    private List<Run> knownRuns;
    private Choice choice;
    private volatile MapStyle style;
    private BooleanSupplier typing = () -> true;
    private Runnable onEdit = () -> {};
    private boolean closed;

    /** Starts to follow a scheme that has an editing domain. Its problems are marked on the file. */
    public LiveScheme(Scheme scheme, IFile file) {
        this.scheme = scheme;
        Fingerprints.cache(scheme);
        scheme.eAdapters().add(watcher);
        knownRuns = List.copyOf(scheme.getRuns());
        choice = Choice.of(Runs.latest(scheme).orElse(null));
        markers = new ProblemMarkers(file);
        validation = new LiveValidation(scheme, found -> {
            findings = found;
            changed(Aspect.FINDINGS);
        });
        validation.restart();
    }

    /** That of a scheme which is open. */
    public static Optional<LiveScheme> of(Scheme scheme) {
        return scheme.eAdapters().stream()
                .filter(Watcher.class::isInstance)
                .map(adapter -> ((Watcher) adapter).live())
                .findFirst();
    }

    /** The scheme of a page's active editor. */
    public static Optional<LiveScheme> activeIn(IWorkbenchPage page) {
        return Optional.ofNullable(page == null ? null : Adapters.adapt(page.getActiveEditor(), LiveScheme.class));
    }

    public Scheme scheme() {
        return scheme;
    }

    public CommandStack commandStack() {
        return AdapterFactoryEditingDomain.getEditingDomainFor(scheme).getCommandStack();
    }

    public List<Element> selection() {
        return selection;
    }

    public void select(Collection<? extends Element> elements) {
        List<Element> next = List.copyOf(elements);
        if (!next.equals(selection)) {
            finishTyping();
            selection = next;
            changed(Aspect.SELECTION);
        }
    }

    public Choice choice() {
        return choice;
    }

    public void show(Choice next) {
        choice = next;
        changed(Aspect.RESULTS);
    }

    /** Shows another run, by the same quantities and at the same moment as before if it is of the same analysis. */
    public void show(Run run) {
        Run shown = choice.run();
        boolean alike = run != null
                && shown != null
                && !shown.columns().isEmpty()
                && shown.provenance().analysisId().equals(run.provenance().analysisId());
        Choice quantities = alike ? choice : Choice.of(run);
        int frame = alike && shown != null ? shown.frameIndex().orElse(-1) : -1;
        show(new Choice(
                run != null && frame >= 0 && frame < run.details().frames().size() ? run.at(frame) : run,
                quantities.nodeQuantity(),
                quantities.linkQuantity(),
                choice.labelling()));
    }

    public MapStyle style() {
        MapStyle known = style;
        if (known == null) {
            known = new MapStyle(scheme, choice, findings);
            style = known;
        }
        return known;
    }

    /** The findings of validation, and those of the run on show while it is fresh. */
    public List<Finding> findings() {
        Set<Finding> all = new LinkedHashSet<>(findings);
        if (choice.run() != null && !style().isStale()) {
            // A refusal that only points to other errors would be one more line to read.
            all.addAll(
                    choice.run().findings().stream().anyMatch(Finding::isError)
                            ? choice.run().findings()
                            : Runs.remarks(choice.run()));
        }
        return List.copyOf(all);
    }

    /** Names the field that the user types in. It enters its text when asked, and says whether that was valid. */
    public void setTyping(BooleanSupplier field) {
        typing = field;
    }

    /** Enters a value that is typed but not yet confirmed. False if it was refused. */
    public boolean finishTyping() {
        return typing.getAsBoolean();
    }

    public void addListener(Consumer<Set<Aspect>> listener) {
        listeners.add(listener);
    }

    /** Listens for as long as a widget lives. */
    public void addListener(Widget owner, Consumer<Set<Aspect>> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    public void removeListener(Consumer<Set<Aspect>> listener) {
        listeners.remove(listener);
    }

    /** Names what is told of each change at once, unlike the listeners. */
    void onEdit(Runnable action) {
        onEdit = action;
    }

    void movedTo(IFile file) {
        markers.show(scheme, List.of());
        markers = new ProblemMarkers(file);
        changed(Aspect.FINDINGS);
    }

    public boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
        validation.stop();
        markers.show(scheme, List.of());
        listeners.clear();
        scheme.eAdapters().remove(watcher);
    }

    private void changed(Aspect aspect) {
        synchronized (pending) {
            if (aspect != Aspect.SELECTION) {
                style = null;
            }
            if (pending.isEmpty()) {
                display.asyncExec(this::announce);
            }
            pending.add(aspect);
        }
    }

    private void announce() {
        if (closed) {
            return;
        }
        followRuns();
        Set<Aspect> aspects;
        synchronized (pending) {
            aspects = EnumSet.copyOf(pending);
            pending.clear();
        }
        if (aspects.contains(Aspect.MODEL)) {
            validation.restart();
            List<Element> remaining = selection.stream()
                    .filter(element -> EcoreUtil.isAncestor(scheme, element))
                    .toList();
            if (remaining.size() < selection.size()) {
                selection = remaining;
                aspects.add(Aspect.SELECTION);
            }
        }
        if (aspects.contains(Aspect.FINDINGS) || aspects.contains(Aspect.RESULTS)) {
            markers.show(scheme, findings());
        }
        listeners.forEach(listener -> listener.accept(aspects));
    }

    /** A run that has just arrived, by an analysis or by undo, comes on show. */
    private void followRuns() {
        List<Run> runs = List.copyOf(scheme.getRuns());
        if (!runs.equals(knownRuns)) {
            List<Run> before = knownRuns;
            knownRuns = runs;
            show(runs.stream()
                    .filter(run -> !before.contains(run))
                    .reduce((older, newer) -> newer)
                    .or(() -> Runs.latest(scheme))
                    .orElse(null));
        }
    }

    private final class Watcher extends EContentAdapter {
        LiveScheme live() {
            return LiveScheme.this;
        }

        @Override
        public void notifyChanged(Notification notification) {
            super.notifyChanged(notification);
            if (!notification.isTouch() && notification.getNotifier() instanceof EObject) {
                onEdit.run();
                changed(notification.getFeature() == Literals.SCHEME__RUNS ? Aspect.RESULTS : Aspect.MODEL);
            }
        }
    }
}
