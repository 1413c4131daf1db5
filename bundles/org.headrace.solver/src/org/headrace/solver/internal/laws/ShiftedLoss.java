package org.headrace.solver.internal.laws;

/** A law with a fixed head added. The stiffness damps the search for that head, and adds nothing once the flow stands still. */
public record ShiftedLoss(HeadLoss law, double head, double lastFlow, double stiffness) implements HeadLoss {
    @Override
    public double at(double flow) {
        return law.at(flow) + head + stiffness * (flow - lastFlow);
    }

    @Override
    public double slope(double flow, double loss) {
        return law.slope(flow, law.at(flow)) + stiffness;
    }
}
