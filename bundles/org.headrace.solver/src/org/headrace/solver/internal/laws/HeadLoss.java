package org.headrace.solver.internal.laws;

/** The head that a branch takes at a signed flow. It rises strictly with the flow; a pump's is negative. */
public interface HeadLoss {
    /** The slope of a link without any loss, in m for each m³/s. A true zero would leave loops of them undetermined. */
    double NO_RESISTANCE = 1e-8;

    double at(double flow);

    /** The derivative, always above zero. {@code loss} is what {@link #at} gave for this flow. */
    double slope(double flow, double loss);

    /** How far a Newton step from one flow towards another may go. */
    default double limitStep(double flow, double proposed) {
        return proposed;
    }
}
