package org.headrace.ui.map.internal;

/** A drag in hand. The model changes only at its end, as one undoable step. */
interface Drag {
    /** Shows what a drop at this pixel would do. */
    void paint(Overlay overlay, int x, int y);

    void drop(int x, int y);
}
