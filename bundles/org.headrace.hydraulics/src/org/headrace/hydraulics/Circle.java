package org.headrace.hydraulics;

/** The cross-section of a full circular pipe. */
public final class Circle {
    private Circle() {}

    /** The area inside a diameter. */
    public static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }
}
