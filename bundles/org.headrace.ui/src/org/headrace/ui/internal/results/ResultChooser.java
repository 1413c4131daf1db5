package org.headrace.ui.internal.results;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headrace.model.results.Column;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.results.Target;
import org.headrace.render.internal.MapStyle.Choice;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;

/** The controls above a drawing: the run on show, the quantities that colour its nodes and links, and its moment. */
public final class ResultChooser {
    private final LiveScheme live;
    private final Combo runs;
    private final Combo nodes;
    private final Combo links;

    /** Takes one cell of the parent's grid. */
    public ResultChooser(Composite parent, LiveScheme live) {
        this.live = live;
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        runs = combo(bar, "The results on show");
        runs.addListener(
                SWT.Selection,
                event -> live.show(
                        runs.getSelectionIndex() == 0 ? null : offered().get(runs.getSelectionIndex() - 1)));
        Widgets.label(bar, " Nodes");
        nodes = combo(bar, "The result that colours the nodes");
        Widgets.label(bar, " Links");
        links = combo(bar, "The result that colours the links");
        for (Combo combo : List.of(nodes, links)) {
            combo.addListener(
                    SWT.Selection,
                    event -> live.show(new Choice(
                            live.choice().run(),
                            quantity(nodes, Target.NODE),
                            quantity(links, Target.LINK),
                            live.choice().labelling())));
        }
        new FrameSlider(bar, live);
        live.addListener(bar, aspects -> refresh());
        refresh();
    }

    private static Combo combo(Composite bar, String help) {
        Combo combo = Widgets.choice(bar);
        combo.setToolTipText(help);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(combo);
        return combo;
    }

    private List<Quantity> quantities(Target target) {
        return live.choice().run() == null
                ? List.of()
                : live.choice().run().columns(target).stream()
                        .map(Column::quantity)
                        .toList();
    }

    private String quantity(Combo combo, Target target) {
        return combo.getSelectionIndex() < 1
                ? ""
                : quantities(target).get(combo.getSelectionIndex() - 1).id();
    }

    private List<Run> offered() {
        return Stream.concat(
                        live.scheme().getRuns().stream(),
                        live.comparison().map(both -> live.choice().run()).stream())
                .toList();
    }

    private void refresh() {
        List<Run> all = offered();
        Widgets.fill(
                runs,
                Stream.concat(Stream.of("No results"), all.stream().map(run -> Runs.title(live.scheme(), run)))
                        .toList(),
                live.choice().run() == null
                        ? 0
                        : all.indexOf(live.choice().run().whole()) + 1);
        runs.setEnabled(!all.isEmpty());
        fill(nodes, quantities(Target.NODE), live.choice().nodeQuantity());
        fill(links, quantities(Target.LINK), live.choice().linkQuantity());
    }

    private static void fill(Combo combo, List<Quantity> quantities, String chosen) {
        Widgets.fill(
                combo,
                Stream.concat(Stream.of("Plain"), quantities.stream().map(Quantity::label))
                        .toList(),
                quantities.stream().map(Quantity::id).toList().indexOf(chosen) + 1);
        combo.setEnabled(!quantities.isEmpty());
    }
}
