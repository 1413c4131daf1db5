package org.headrace.analysis.surge.internal.branches;

import java.util.List;
import org.headrace.analysis.surge.internal.SurgeQuantities;
import org.headrace.hydraulics.Circle;
import org.headrace.model.Element;
import org.headrace.model.Node;
import org.headrace.model.ReliefValve;

/** A relief valve whose opening follows the pressure at once: a straight line from shut at its setting to the flow of the open orifice. */
public final class ReliefBranch extends DeviceBranch {
    private final double elevation;
    private final double set;
    private final double full;
    private final double fullFlow;
    private final double step;
    private double released;

    public ReliefBranch(ReliefValve valve, double gravity, double step) {
        super((Element) valve.eContainer());
        this.step = step;
        elevation = ((Node) element).getElevation();
        set = valve.getSetHead();
        full = set * (1 + valve.getOverpressure());
        fullFlow = valve.getDischargeCoefficient() * Circle.area(valve.getDiameter()) * Math.sqrt(2 * gravity * full);
    }

    @Override
    void prepare(double time) {
        least = 0;
    }

    @Override
    double loss(double q) {
        return elevation + (q < fullFlow ? set + (full - set) * q / fullFlow : full * Math.pow(q / fullFlow, 2));
    }

    @Override
    double slope(double q) {
        return q < fullFlow ? (full - set) / fullFlow : 2 * full * q / (fullFlow * fullFlow);
    }

    @Override
    void commit(double time, double drop) {
        released += step * flow;
    }

    @Override
    public List<Dial> dials() {
        return List.of(new Dial(null, SurgeQuantities.SPILLED, null, () -> released));
    }
}
