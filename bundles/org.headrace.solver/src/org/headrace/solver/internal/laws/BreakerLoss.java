package org.headrace.solver.internal.laws;

/** A fixed drop from the first node to the second whichever way the water goes, unless the open valve loses more. */
public record BreakerLoss(double drop, HeadLoss open) implements HeadLoss {
    @Override
    public double at(double flow) {
        return Math.max(drop + NO_RESISTANCE * flow, open.at(flow));
    }

    @Override
    public double slope(double flow, double loss) {
        return loss > drop + NO_RESISTANCE * flow ? open.slope(flow, loss) : NO_RESISTANCE;
    }
}
