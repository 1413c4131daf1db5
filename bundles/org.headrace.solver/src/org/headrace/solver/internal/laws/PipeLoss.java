package org.headrace.solver.internal.laws;

import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Friction;
import org.headrace.hydraulics.Liquid;

/** h = L·J(Q) + ζ·v²/2g. Below 0.1 mm/s it is a straight line, so that the slope does not vanish with the flow. */
public final class PipeLoss implements HeadLoss {
    private static final double CREEPING_VELOCITY = 1e-4;

    private final Friction friction;
    private final double length;
    private final double local;
    private final double creepingFlow;
    private final double creepingSlope;

    public PipeLoss(Friction friction, double length, double diameter, double lossCoefficient, Liquid liquid) {
        double area = Circle.area(diameter);
        this.friction = friction;
        this.length = length;
        this.local = lossCoefficient * liquid.velocityHead(1 / area);
        this.creepingFlow = area * CREEPING_VELOCITY / Math.sqrt(Math.max(1, lossCoefficient));
        this.creepingSlope = forward(creepingFlow) / creepingFlow;
    }

    private double forward(double flow) {
        return length * friction.gradient(flow) + local * flow * flow;
    }

    @Override
    public double at(double flow) {
        double size = Math.abs(flow);
        return size <= creepingFlow ? creepingSlope * flow : Math.copySign(forward(size), flow);
    }

    @Override
    public double slope(double flow, double loss) {
        double size = Math.abs(flow);
        if (size <= creepingFlow) {
            return creepingSlope;
        }
        double localLoss = local * size * size;
        double frictionLoss = Math.abs(loss) - localLoss;
        return ((frictionLoss > 0 ? friction.exponent(size, frictionLoss / length) * frictionLoss : 0) + 2 * localLoss)
                / size;
    }
}
