package org.headrace.ui.map.internal;

import org.eclipse.swt.SWT;

/** What the left mouse button does on the map. Coordinates are pixels. */
interface Tool {
    /** A line for the status bar on how to use it. */
    String hint();

    /** One of SWT's cursors. */
    default int cursor() {
        return SWT.CURSOR_CROSS;
    }

    /** With {@code extending}, Ctrl or Shift is held. */
    void press(int x, int y, boolean extending);

    /** The pointer has moved, with or without the button. */
    default void move(int x, int y) {}

    /** With {@code dragged}, the pointer has travelled more than a hand shakes. */
    default void release(int x, int y, boolean dragged) {}

    default void doubleClick(int x, int y) {}

    /** Gives up the gesture in hand, and says whether there was one. */
    default boolean cancel() {
        return false;
    }

    /** The model has changed, perhaps by an undo that took away what a gesture holds. */
    default void modelChanged() {}

    default void paint(Overlay overlay) {}
}
