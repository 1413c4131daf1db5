package org.headrace.analysis.surge.internal.branches;

import java.util.function.DoubleUnaryOperator;
import org.headrace.analysis.surge.internal.events.Schedule;
import org.headrace.model.Element;

/** h = R·Q·|Q| + I·dQ/dt: a valve, an opening, or a pipe that is too short for the grid. An opening τ makes R = R₀ + R₁·(1/τ² − 1). */
public final class Resistance extends Branch {
    private static final double SHUT = 1e-7;

    private final double forward;
    private final double backward;
    private double level;
    private double inertia;
    private boolean oneWay;
    private Schedule opening;
    private DoubleUnaryOperator characteristic;
    private double closing;
    private double throttle;
    private double before;

    public Resistance(Element element, int from, int to, double flow, double forward, double backward) {
        super(element, from, to, flow);
        this.forward = forward;
        this.backward = backward;
    }

    /** For a branch to the datum: the head against which it discharges. */
    public Resistance against(double head) {
        level = head;
        return oneWay(true);
    }

    /** L/(g·A) over the step. */
    public Resistance withInertia(double perStep) {
        inertia = perStep;
        return this;
    }

    public Resistance oneWay(boolean only) {
        oneWay = only;
        return this;
    }

    /** With R₁, and τ as a function of the scheduled opening. */
    public Resistance operated(Schedule schedule, double resistance, DoubleUnaryOperator relativeCoefficient) {
        opening = schedule;
        closing = resistance;
        characteristic = relativeCoefficient;
        return this;
    }

    @Override
    void prepare(double time) {
        double tau = opening == null ? 1 : characteristic.applyAsDouble(opening.at(time));
        least = oneWay || tau < SHUT ? 0 : Double.NEGATIVE_INFINITY;
        greatest = tau < SHUT ? 0 : Double.POSITIVE_INFINITY;
        throttle = tau < SHUT ? 0 : closing * (1 / (tau * tau) - 1);
        before = flow;
    }

    @Override
    double loss(double q) {
        return level
                + ((q < 0 ? backward : forward) + throttle) * q * Math.abs(q)
                + (inertia + NO_RESISTANCE) * (q - before);
    }

    @Override
    double slope(double q) {
        return 2 * ((q < 0 ? backward : forward) + throttle) * Math.abs(q) + inertia + NO_RESISTANCE;
    }
}
