package org.headrace.design.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Target;
import org.headrace.render.internal.ColourScale;
import org.headrace.render.internal.MapStyle;
import org.headrace.ui.internal.Banner;
import org.headrace.ui.internal.document.LiveScheme;
import org.headrace.ui.internal.results.ResultChooser;

/** What the map has around its drawing, for a diagram: the choice of results, their key, and the warning when they are stale. */
final class DiagramBars {
    private static final int SWATCH = 12;
    private static final int GAP = 5;

    private final Sirius.Editor editor;
    private final LiveScheme live;

    DiagramBars(Sirius.Editor editor, LiveScheme live) {
        this.editor = editor;
        this.live = live;
        Composite page = editor.canvas().getParent();
        while (!(page.getLayout() instanceof GridLayout)) {
            page = page.getParent();
        }
        Composite bar = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 3).spacing(0, 3).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        new ResultChooser(bar, live);
        Canvas key = new Canvas(bar, SWT.NONE);
        GC measure = new GC(key);
        GridDataFactory.fillDefaults()
                .hint(SWT.DEFAULT, 2 * measure.getFontMetrics().getHeight() + 2)
                .applyTo(key);
        measure.dispose();
        key.addListener(SWT.Paint, event -> paintKey(event.gc));
        Banner banner = new Banner(page);
        live.addListener(bar, aspects -> {
            banner.refresh(live);
            key.redraw();
        });
        // Switching a layer changes no scheme, but always repaints the diagram.
        editor.canvas().addListener(SWT.Paint, event -> key.redraw());
        banner.refresh(live);
        page.layout(true, true);
    }

    private void paintKey(GC gc) {
        int line = gc.getFontMetrics().getHeight();
        int y = 0;
        for (Target target : List.of(Target.NODE, Target.LINK)) {
            MapStyle style = Looks.of(live.scheme()).colouring(target, editor.diagram());
            ColourScale scale = style.scale(target).orElse(null);
            if (scale != null) {
                int x = write(gc, scale.column().quantity().heading(Schemes.units(live.scheme())), 0, y);
                for (int i = 0; i < scale.size(); i++) {
                    java.awt.Color colour = style.colour(scale, i);
                    gc.setBackground(new Color(colour.getRed(), colour.getGreen(), colour.getBlue()));
                    gc.fillRectangle(x, y + (line - SWATCH) / 2, SWATCH, SWATCH);
                    x = write(gc, scale.label(i), x + SWATCH + GAP, y);
                }
                y += line + 2;
            }
        }
    }

    private static int write(GC gc, String text, int x, int y) {
        gc.drawString(text, x, y, true);
        return x + gc.stringExtent(text).x + 3 * GAP;
    }
}
