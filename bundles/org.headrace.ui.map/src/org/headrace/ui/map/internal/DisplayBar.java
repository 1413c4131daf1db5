package org.headrace.ui.map.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.headrace.model.results.Column;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Runs;
import org.headrace.model.results.Target;
import org.headrace.render.internal.Labelling;
import org.headrace.render.internal.MapStyle.Choice;
import org.headrace.ui.internal.Icons;
import org.headrace.ui.internal.Widgets;
import org.headrace.ui.internal.document.LiveScheme;

/** The strip above the map: which run is shown, by which quantities, with which labels, at which zoom. */
final class DisplayBar {
    private static final double ZOOM_STEP = 1.5;

    private final LiveScheme live;
    private final Combo runs;
    private final Combo nodes;
    private final Combo links;

    DisplayBar(Composite parent, LiveScheme live, Supplier<MapCanvas> canvas) {
        this.live = live;
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).margins(6, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        runs = combo(bar, "The results on show");
        runs.addListener(
                SWT.Selection,
                event -> live.show(
                        runs.getSelectionIndex() == 0
                                ? null
                                : live.scheme().getRuns().get(runs.getSelectionIndex() - 1)));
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
        ToolBar buttons = new ToolBar(bar, SWT.FLAT);
        button(buttons, "labels", "Labels", () -> showLabelMenu(buttons));
        button(buttons, "zoom-in", "Zoom in (+)", () -> canvas.get().zoom(ZOOM_STEP));
        button(buttons, "zoom-out", "Zoom out (-)", () -> canvas.get().zoom(1 / ZOOM_STEP));
        button(
                buttons,
                "fit",
                "Show the whole scheme (Home)",
                () -> canvas.get().fit());
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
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

    private static void button(ToolBar bar, String icon, String help, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.named(icon));
        item.setToolTipText(help);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private void showLabelMenu(ToolBar bar) {
        Menu menu = new Menu(bar);
        for (Labelling labelling : Labelling.values()) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setText(labelling.label());
            item.setSelection(labelling == live.choice().labelling());
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    live.show(new Choice(
                            live.choice().run(),
                            live.choice().nodeQuantity(),
                            live.choice().linkQuantity(),
                            labelling));
                }
            });
        }
        menu.setLocation(bar.toDisplay(0, bar.getSize().y));
        menu.setVisible(true);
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

    void refresh() {
        List<Run> all = live.scheme().getRuns();
        Widgets.fill(
                runs,
                Stream.concat(Stream.of("No results"), all.stream().map(run -> Runs.title(live.scheme(), run)))
                        .toList(),
                all.indexOf(live.choice().run()) + 1);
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
