package org.headrace.render.internal;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Unit;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.results.Column;
import org.headrace.model.results.Target;

/**
 * Sorts the values of a column into up to five classes of about equal count, with round limits. Each ramp darkens
 * steadily, so it can be read in grey and with any colour blindness.
 */
public final class ColourScale {
    private static final int CLASSES = 5;
    private static final int DIGITS = 6;
    private static final int FEW = 100;
    private static final int[] NODE_RAMP = {0xfff3b0, 0xfec45c, 0xf58231, 0xc93a3a, 0x6d0f4b};
    private static final int[] LINK_RAMP = {0x8fd3c3, 0x41b0c4, 0x1d84c0, 0x2450a4, 0x0b1a55};

    /** Brewer's orange to purple, with grey for no change. */
    private static final int[] DIVERGING_RAMP = {0xb35806, 0xf1a340, 0xc9ccd0, 0x998ec3, 0x542788};

    private final Column column;
    private final boolean diverging;
    private final Unit unit;
    private final double noise;
    private final double least;
    private final double greatest;
    private final double[] limits;

    public ColourScale(Column column, UnitSystem units) {
        this(column, column.values().toArray(), units, false);
    }

    /** Takes its classes from other values than the column's own, so that they can hold for many states. */
    ColourScale(Column column, double[] values, UnitSystem units, boolean ofChanges) {
        diverging = ofChanges && column.quantity().states().isEmpty();
        this.column = column;
        unit = units.unit(column.quantity().dimension());
        noise = DoubleStream.of(values).map(Math::abs).max().orElse(0) * 1e-7;
        double[] sorted = DoubleStream.of(values).map(this::shown).sorted().toArray();
        least = sorted.length == 0 ? 0 : sorted[0];
        greatest = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
        limits = diverging
                ? aroundZero(Math.max(-least, greatest))
                : column.quantity().states().isEmpty() ? limits(distinct(sorted)) : new double[0];
    }

    private static double[] aroundZero(double size) {
        if (size == 0) {
            return new double[0];
        }
        double small = roundest(size / 40, size / 15);
        double large = roundest(size / 4, size / 2);
        return new double[] {-large, -small, small, large};
    }

    /** The width of a line in pixels. */
    float width(int index) {
        return diverging ? 2 + Math.abs(shade(index) - 2) : 2 + 0.5f * shade(index);
    }

    private double shown(double si) {
        return Math.abs(si) <= noise ? 0 : unit.fromSi(column.quantity().directed() ? Math.abs(si) : si);
    }

    /** Equal values count as one. Among few, so do those that hardly differ, or they would use up the colours. */
    private static double[] distinct(double[] sorted) {
        int count = 0;
        double range = sorted.length == 0 || sorted.length > FEW ? 0 : sorted[sorted.length - 1] - sorted[0];
        for (double value : sorted) {
            if (count == 0
                    || value - sorted[count - 1]
                            > Math.max(1e-5 * Math.abs(value), 0.02 * Math.min(range, Math.abs(value)))) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private static double[] limits(double[] values) {
        int classes = Math.min(CLASSES, values.length);
        double[] limits = new double[Math.max(0, classes - 1)];
        int slack = values.length / (3 * CLASSES);
        for (int i = 1; i < classes; i++) {
            int first = i * values.length / classes;
            double below = values[first - 1 - slack];
            limits[i - 1] = roundest(below + 1e-5 * Math.abs(below), values[first + slack]);
        }
        if (limits.length > 0 && values[0] < 0 && values[values.length - 1] >= 0) {
            // Negative values never share a class with positive ones.
            int nearest = 0;
            for (int i = 1; i < limits.length; i++) {
                nearest = Math.abs(limits[i]) < Math.abs(limits[nearest]) ? i : nearest;
            }
            limits[nearest] = 0;
        }
        return Arrays.stream(limits).sorted().distinct().toArray();
    }

    /** The number with the fewest digits that is above one value and not above the other. */
    static double roundest(double above, double atMost) {
        double size = Math.max(Math.abs(above), Math.abs(atMost));
        for (double power = Math.pow(10, Math.ceil(Math.log10(size))); power > size * 1e-9; power /= 10) {
            for (double step : new double[] {power, power / 2, power / 5}) {
                double candidate = Numbers.tidy(Math.floor(atMost / step) * step);
                if (candidate > above) {
                    return candidate + 0.0;
                }
            }
        }
        return atMost;
    }

    public Column column() {
        return column;
    }

    /** The number of classes. */
    public int size() {
        return Math.max(column.quantity().states().size(), limits.length + 1);
    }

    /** The class of a value in SI. */
    public int classOf(double si) {
        if (!column.quantity().states().isEmpty()) {
            return Math.max(0, Math.min(size() - 1, (int) si));
        }
        double value = shown(si);
        int index = 0;
        while (index < limits.length && value >= limits[index] - 1e-6 * Math.abs(limits[index])) {
            index++;
        }
        return index;
    }

    /** Where a class stands on the ramp, from 0 to 4. */
    int shade(int index) {
        return size() == 1 ? CLASSES / 2 : Math.round(index * (CLASSES - 1f) / (size() - 1));
    }

    public Color colour(int index) {
        return new Color(
                (diverging ? DIVERGING_RAMP : column.quantity().target() == Target.NODE ? NODE_RAMP : LINK_RAMP)
                        [shade(index)]);
    }

    /** The range of a class, in the units shown. */
    public String label(int index) {
        if (!column.quantity().states().isEmpty()) {
            return column.quantity().states().get(index);
        }
        if (diverging && size() > 1 && (index == 0 || index == limits.length)) {
            return (index == 0 ? "below " : "above ") + Numbers.significant(limits[Math.max(0, index - 1)], DIGITS);
        }
        String from = index == 0 ? Numbers.readable(least) : Numbers.significant(limits[index - 1], DIGITS);
        String to = index == limits.length ? Numbers.readable(greatest) : Numbers.significant(limits[index], DIGITS);
        return from.equals(to) ? from : from + " to " + to;
    }
}
