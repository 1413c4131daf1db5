package org.headrace.model.results;

/** The history of one quantity at one element, in SI. */
public final class Series {
    private final Quantity quantity;
    private final String elementId;
    private final double[] times;
    private final double[] values;

    /**
     * Copies times and values.
     *
     * @throws IllegalArgumentException unless there is one value for each time, and the times rise
     */
    public Series(Quantity quantity, String elementId, double[] times, double[] values) {
        if (times.length != values.length) {
            throw new IllegalArgumentException("The series of " + quantity.id() + " needs one value for each time");
        }
        for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || !Double.isFinite(values[i]) || i > 0 && times[i] <= times[i - 1]) {
                throw new IllegalArgumentException(
                        "The series of " + quantity.id() + " needs finite values at rising times");
            }
        }
        this.quantity = quantity;
        this.elementId = elementId;
        this.times = times.clone();
        this.values = values.clone();
    }

    /** What the values are. */
    public Quantity quantity() {
        return quantity;
    }

    /** The id of the node, link or scheme. */
    public String elementId() {
        return elementId;
    }

    /** The number of points. */
    public int size() {
        return times.length;
    }

    /** The time of a point, in seconds. */
    public double time(int point) {
        return times[point];
    }

    /** The value of a point. */
    public double value(int point) {
        return values[point];
    }
}
