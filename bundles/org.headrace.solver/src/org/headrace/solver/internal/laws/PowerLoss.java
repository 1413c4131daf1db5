package org.headrace.solver.internal.laws;

/** h = h₁·(Q/Q₁)ⁿ, the law of valves, turbines and openings. Below a negligible head it is a straight line. */
public final class PowerLoss implements HeadLoss {
    private static final double NEGLIGIBLE_HEAD = 1e-8;

    private final double referenceFlow;
    private final double referenceHead;
    private final double power;
    private final double creepingFlow;

    /** The law through one point. */
    public PowerLoss(double referenceFlow, double referenceHead, double power) {
        this.referenceFlow = referenceFlow;
        this.referenceHead = referenceHead;
        this.power = power;
        this.creepingFlow =
                referenceHead == 0 ? 0 : referenceFlow * Math.pow(NEGLIGIBLE_HEAD / referenceHead, 1 / power);
    }

    @Override
    public double at(double flow) {
        double size = Math.abs(flow);
        return isLinearAt(size)
                ? linearSlope() * flow
                : Math.copySign(referenceHead * Math.pow(size / referenceFlow, power), flow);
    }

    @Override
    public double slope(double flow, double loss) {
        return isLinearAt(Math.abs(flow)) ? linearSlope() : power * loss / flow;
    }

    /** A concave law would make Newton's method jump to and fro across zero. */
    @Override
    public double limitStep(double flow, double proposed) {
        return power < 1 && flow * proposed < 0 ? 0 : proposed;
    }

    private boolean isLinearAt(double size) {
        return referenceHead == 0 || size <= creepingFlow;
    }

    private double linearSlope() {
        return referenceHead == 0 ? NO_RESISTANCE : NEGLIGIBLE_HEAD / creepingFlow;
    }
}
