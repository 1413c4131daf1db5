package org.headrace.hydraulics;

import org.headrace.hydraulics.internal.FittedPumpCurve;
import org.headrace.hydraulics.internal.TabulatedPumpCurve;

/** The head of a pump over its flow at rated speed, in SI. It falls throughout. */
public interface PumpCurve {
    /** The head at a flow of zero or more. */
    double head(double flow);

    /** The slope of the head at a flow above zero. */
    double slope(double flow);

    /** The least flow that the given points cover. */
    double leastFlow();

    /** The greatest flow that the given points cover. */
    double greatestFlow();

    /**
     * The curve through given points. One point is the duty point of a parabola with 4/3 of its head at no flow and no
     * head at twice its flow. Three points, the first at no flow, give H = A − B·Q^C. Any others are joined by straight
     * lines.
     *
     * @throws IllegalArgumentException if the points are no pump curve; the message says why
     */
    static PumpCurve through(double[] flows, double[] heads) {
        if (flows.length == 0) {
            throw new IllegalArgumentException("it has no points");
        }
        if (flows[0] < 0 || heads[0] <= 0 || flows.length == 1 && flows[0] == 0) {
            throw new IllegalArgumentException("its first point needs a head above zero and a flow "
                    + (flows.length == 1 ? "above zero" : "of zero or more"));
        }
        if (flows.length == 1) {
            return new FittedPumpCurve(heads[0] * 4 / 3, heads[0] / 3, flows[0], 2, 2 * flows[0]);
        }
        Polyline line = new Polyline(flows, heads);
        for (int i = 1; i < heads.length; i++) {
            if (!(heads[i] < heads[i - 1])) {
                throw new IllegalArgumentException(
                        "the head " + (heads[i] > heads[i - 1] ? "rises" : "does not fall") + " from point " + i
                                + " to point " + (i + 1) + ", so the pump could have more than one operating point");
            }
        }
        if (flows.length == 3 && flows[0] == 0) {
            double drop = heads[0] - heads[1];
            double power = Math.log((heads[0] - heads[2]) / drop) / Math.log(flows[2] / flows[1]);
            if (power > 20) {
                throw new IllegalArgumentException("its three points bend too sharply to be fitted; add a fourth");
            }
            return new FittedPumpCurve(heads[0], drop, flows[1], power, flows[2]);
        }
        return new TabulatedPumpCurve(line, flows[0], flows[flows.length - 1]);
    }
}
