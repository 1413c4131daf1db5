package org.headrace.ui.internal.grid;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.headrace.ui.internal.Widgets;

/** A row of titles, of which one is chosen. */
public final class Tabs {
    private final ToolBar bar;
    private final Consumer<String> onChoice;

    public Tabs(Composite parent, Consumer<String> onChoice) {
        bar = new ToolBar(parent, SWT.FLAT);
        this.onChoice = onChoice;
    }

    public void show(List<String> titles, String chosen) {
        if (!titles.equals(Stream.of(bar.getItems()).map(ToolItem::getData).toList())) {
            Stream.of(bar.getItems()).forEach(ToolItem::dispose);
            for (String title : titles) {
                ToolItem item = new ToolItem(bar, SWT.RADIO);
                item.setText("  " + Widgets.literal(title) + "  ");
                item.setData(title);
                item.addListener(SWT.Selection, event -> {
                    if (item.getSelection()) {
                        onChoice.accept(title);
                    }
                });
            }
            bar.requestLayout();
        }
        Stream.of(bar.getItems()).forEach(item -> item.setSelection(chosen.equals(item.getData())));
    }
}
