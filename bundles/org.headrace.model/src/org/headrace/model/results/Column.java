package org.headrace.model.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The values of one quantity in SI, in the order of the run's nodes or links. NaN stands for "has no value". */
public final class Column {
    private final Quantity quantity;
    private final double[] values;
    private volatile DoubleSummaryStatistics range;

    /** Copies the values. */
    public Column(Quantity quantity, double[] values) {
        this.quantity = quantity;
        this.values = values.clone();
    }

    /** What the values are. */
    public Quantity quantity() {
        return quantity;
    }

    /** The number of rows, with or without a value. */
    public int size() {
        return values.length;
    }

    /** The value in a row, or NaN. */
    public double at(int row) {
        return values[row];
    }

    /** The least and the greatest value. */
    public DoubleSummaryStatistics range() {
        if (range == null) {
            range = values().summaryStatistics();
        }
        DoubleSummaryStatistics copy = new DoubleSummaryStatistics();
        copy.combine(range);
        return copy;
    }

    /** The values that exist. */
    public DoubleStream values() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
