package org.headrace.ui.map.internal;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.headrace.model.Element;

/** Adds what lies wholly inside a box to the selection. */
final class MarqueeDrag implements Drag {
    private final MapCanvas canvas;
    private final double startX;
    private final double startY;
    private final List<Element> kept;

    MarqueeDrag(MapCanvas canvas, int x, int y, List<Element> kept) {
        this.canvas = canvas;
        this.kept = kept;
        startX = canvas.view().worldX(x);
        startY = canvas.view().worldY(y);
    }

    private static Rectangle2D box(double x1, double y1, double x2, double y2) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(x1, y1, x2, y2);
        return box;
    }

    @Override
    public void paint(Overlay overlay, int x, int y) {
        overlay.marquee(box(canvas.view().screenX(startX), canvas.view().screenY(startY), x, y));
    }

    @Override
    public void drop(int x, int y) {
        Set<Element> selection = new LinkedHashSet<>(kept);
        selection.addAll(canvas.scene()
                .within(box(
                        startX, startY, canvas.view().worldX(x), canvas.view().worldY(y))));
        canvas.live().select(selection);
    }
}
