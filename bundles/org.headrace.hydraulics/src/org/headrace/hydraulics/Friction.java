package org.headrace.hydraulics;

/** The friction of one pipe, for each metre of its length. Flows are in m³/s and above zero. */
public interface Friction {
    /** The head lost in each metre. */
    double gradient(double flow);

    /**
     * The local exponent d ln J / d ln Q of the gradient J, which gives Newton's method its slope.
     *
     * @param gradient what {@link #gradient} returned for this flow, so that it need not be computed again
     */
    double exponent(double flow, double gradient);
}
