package org.headrace.solver.internal.laws;

import org.headrace.hydraulics.Friction;

/** Friction that never falls below a straight line through the origin: J = max(J(Q), c·Q). */
public record LimitedFriction(Friction friction, double leastGradientPerFlow) implements Friction {
    @Override
    public double gradient(double flow) {
        return Math.max(friction.gradient(flow), leastGradientPerFlow * flow);
    }

    @Override
    public double exponent(double flow, double gradient) {
        return gradient <= leastGradientPerFlow * flow * (1 + 1e-9) ? 1 : friction.exponent(flow, gradient);
    }
}
