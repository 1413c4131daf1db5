package org.headrace.solver.internal.laws;

/**
 * H = P/(ρ·g·Q). The hyperbola ends at a head that no pump reaches, and goes on along its tangent.
 *
 * @param headTimesFlow P/(ρ·g), in m⁴/s
 */
public record ConstantPowerLoss(double headTimesFlow) implements HeadLoss {
    public static final double GREATEST_HEAD = 3000;

    /** The flow below which the pump counts as stalled. */
    public double leastFlow() {
        return headTimesFlow / GREATEST_HEAD;
    }

    @Override
    public double at(double flow) {
        return flow >= leastFlow() ? -headTimesFlow / flow : GREATEST_HEAD * (flow / leastFlow() - 2);
    }

    @Override
    public double slope(double flow, double loss) {
        double onCurve = Math.max(flow, leastFlow());
        return headTimesFlow / (onCurve * onCurve);
    }

    /** From more than twice the right flow, a full step would land beyond zero. */
    @Override
    public double limitStep(double flow, double proposed) {
        return flow > leastFlow() ? Math.max(proposed, flow / 4) : proposed;
    }
}
