package org.headrace.ui.internal.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.headrace.analysis.AnalysisException;
import org.headrace.analysis.ChartKind;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.render.internal.ChartPainter;
import org.headrace.ui.internal.SchemeView;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme.Aspect;

/** The charts of the run on show. They follow the selection, and are made in the background. */
public final class ChartsView extends SchemeView {
    public static final String ID = "org.headrace.ui.charts";

    /** A copy of the scheme as a run saw it. */
    private record Source(Run run, Scheme scheme, Map<String, Element> byId) {}

    private final Map<String, String> chosenByAnalysis = new HashMap<>();
    private final AtomicReference<Runnable> pending = new AtomicReference<>();
    private final Job maker = Job.createSystem("Making a chart", monitor -> {
        Optional.ofNullable(pending.getAndSet(null)).ifPresent(Runnable::run);
    });
    private Combo choice;
    private CLabel readout;
    private ChartCanvas canvas;
    private List<ChartKind> kinds = List.of();
    private Source source;
    private int request;
    private boolean outdated;

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(8, 2)
                .extendedMargins(2, 2, 2, 0)
                .applyTo(parent);
        choice = Widgets.choice(parent);
        GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> {
            chosenByAnalysis.put(
                    live().choice().run().provenance().analysisId(),
                    kinds.get(choice.getSelectionIndex()).id());
            remake();
        });
        readout = new CLabel(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(readout);
        canvas = new ChartCanvas(
                parent,
                words -> readout.setText(
                        words.isEmpty()
                                ? "The chart follows the selection. Drag to zoom; double-click to see all."
                                : Widgets.literal(words)));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> {
            if (outdated) {
                outdated = false;
                canvas.getDisplay().asyncExec(this::remake);
            }
        });
        MenuManager menu = new MenuManager();
        menu.add(Widgets.action("Show &All", canvas::showAll));
        menu.add(Widgets.action(
                "&Copy the Numbers", () -> canvas.painter().ifPresent(painter -> Widgets.copy(painter.asText()))));
        menu.add(Widgets.action("&Export Picture...", () -> canvas.painter().ifPresent(this::export)));
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    private void export(ChartPainter painter) {
        Optional<Path> file = Widgets.askTarget(canvas.getShell(), "chart.svg", "*.svg;*.png");
        try {
            if (file.isPresent()) {
                painter.write(file.get());
            }
        } catch (FileException e) {
            Widgets.error(canvas.getShell(), "Not Exported", e.getMessage());
        }
    }

    @Override
    protected void refresh(Set<Aspect> aspects) {
        if (aspects.contains(Aspect.MODEL)) {
            source = null;
        }
        if (!canvas.isVisible()) {
            outdated = true;
            canvas.show("");
        } else if (!aspects.equals(Set.of(Aspect.FINDINGS))) {
            remake();
        }
    }

    private void remake() {
        if (canvas.isDisposed()) {
            return;
        }
        request++;
        Run run = live() == null ? null : live().choice().run();
        try {
            kinds = run == null ? List.of() : ChartKind.of(run);
        } catch (AnalysisException e) {
            canvas.show(e.getMessage());
            return;
        }
        int index = run == null
                ? 0
                : Math.max(
                        0,
                        kinds.stream()
                                .map(ChartKind::id)
                                .toList()
                                .indexOf(chosenByAnalysis.getOrDefault(
                                        run.provenance().analysisId(), "")));
        Widgets.fill(choice, kinds.stream().map(ChartKind::title).toList(), kinds.isEmpty() ? -1 : index);
        choice.setEnabled(!kinds.isEmpty());
        if (run == null || kinds.isEmpty()) {
            canvas.show(
                    run == null
                            ? "No results yet. Run an analysis from the Analysis menu."
                            : "These results have no charts.");
        } else if (live().style().isStale()) {
            canvas.show("The model has changed since this run. Press F9 to run it again.");
        } else {
            start(kinds.get(index), run);
        }
    }

    private void start(ChartKind kind, Run run) {
        if (source == null || source.run() != run.whole()) {
            Scheme copy = Snapshot.of(
                            live().scheme(), Runs.scenario(live().scheme(), run).orElse(null))
                    .scheme();
            source = new Source(run.whole(), copy, Schemes.byId(copy));
        }
        ChartKind.Request wanted = new ChartKind.Request(
                source.scheme(),
                run,
                live().selection().stream()
                        .map(element -> source.byId().get(element.getId()))
                        .filter(Objects::nonNull)
                        .toList(),
                List.of(live().choice().nodeQuantity(), live().choice().linkQuantity()));
        int own = request;
        Display display = canvas.getDisplay();
        pending.set(() -> {
            Runnable outcome = make(kind, wanted);
            display.asyncExec(() -> {
                if (own == request && !canvas.isDisposed()) {
                    outcome.run();
                }
            });
        });
        maker.schedule();
    }

    private Runnable make(ChartKind kind, ChartKind.Request wanted) {
        try {
            Chart chart = kind.maker().make(wanted);
            return () -> canvas.show(chart, Schemes.units(wanted.scheme()));
        } catch (ChartKind.NothingToPlot e) {
            return () -> canvas.show(e.getMessage());
        } catch (RuntimeException e) {
            ILog.of(ChartsView.class).error("The chart " + kind.id() + " failed.", e);
            return () -> canvas.show("The chart \"" + kind.title() + "\" of "
                    + wanted.run().provenance().analysisName() + " failed through a fault of its own.");
        }
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
