package org.headrace.hydraulics.units;

/**
 * A unit of measure.
 *
 * @param symbol what is printed after a number; empty for a pure number
 * @param inSi the size of this unit in the SI unit of its dimension
 */
public record Unit(String symbol, double inSi) {
    /** Converts a value in this unit to SI. */
    public double toSi(double value) {
        return value * inSi;
    }

    /** Converts a value in SI to this unit. */
    public double fromSi(double value) {
        return value / inSi;
    }
}
