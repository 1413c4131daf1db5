package org.headrace.ui.map.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/** Drags the map, for those who have no middle button. */
final class PanTool implements Tool {
    private final MapCanvas canvas;
    private Point held;

    PanTool(MapCanvas canvas) {
        this.canvas = canvas;
    }

    @Override
    public String hint() {
        return "Drag to move the map. With any tool, the middle button or the space bar does the same.";
    }

    @Override
    public int cursor() {
        return SWT.CURSOR_HAND;
    }

    @Override
    public void press(int x, int y, boolean extending) {
        held = new Point(x, y);
    }

    @Override
    public void move(int x, int y) {
        if (held != null) {
            canvas.show(canvas.view().panned(x - held.x, y - held.y));
            held = new Point(x, y);
        }
    }

    @Override
    public void release(int x, int y, boolean dragged) {
        cancel();
    }

    @Override
    public boolean cancel() {
        held = null;
        return false;
    }
}
