package org.headrace.hydraulics;

import java.util.Arrays;

/** Straight lines through points, continued beyond the first and the last. */
public final class Polyline {
    private final double[] xs;
    private final double[] ys;

    /**
     * Copies the points.
     *
     * @throws IllegalArgumentException unless there are two or more, in strictly rising order of x
     */
    public Polyline(double[] xs, double[] ys) {
        if (xs.length < 2 || xs.length != ys.length) {
            throw new IllegalArgumentException("it needs at least two points");
        }
        for (int i = 1; i < xs.length; i++) {
            if (!(xs[i] > xs[i - 1])) {
                throw new IllegalArgumentException("point " + (i + 1) + " does not lie to the right of point " + i);
            }
        }
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    /** The value at x. */
    public double at(double x) {
        int i = segment(x);
        return ys[i] + slopeOf(i) * (x - xs[i]);
    }

    /** The slope at x. */
    public double slope(double x) {
        return slopeOf(segment(x));
    }

    private double slopeOf(int i) {
        return (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
    }

    private int segment(double x) {
        int found = Arrays.binarySearch(xs, x);
        return Math.max(0, Math.min(xs.length - 2, found >= 0 ? found : -found - 2));
    }
}
