package org.headrace.hydraulics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A multiport diffuser in water of its own density, marched port by port from its closed end (Lang and Detert, table 4.2):
 * the pressure head grows by friction, and a port gives q = k·a·√(2g·H) with H the pressure head plus the velocity head
 * upstream of it. Heads are above the receiving water.
 *
 * @param ports from the inlet to the closed end
 * @param coefficient k, from the share of the velocity head in H
 */
public record Diffuser(List<Port> ports, DoubleUnaryOperator coefficient, Liquid liquid) {
    /** Rawn, Bowerman and Brooks's coefficient of a sharp-edged port. */
    public static final DoubleUnaryOperator SHARP = share -> 0.63 - 0.58 * share;

    /** Theirs of a rounded port. */
    public static final DoubleUnaryOperator ROUNDED = share -> 0.975 * Math.pow(1 - share, 0.375);

    /** A port, and the stretch of the manifold that leads to it. */
    public record Port(double area, double spacing, double manifoldArea, Friction friction) {}

    /** What a port gives, its head, and the velocity in the manifold before it. */
    public record Discharge(double flow, double head, double velocity) {}

    /** The flow and head at the inlet, and the ports in their order. */
    public record State(double flow, double head, List<Discharge> discharges) {}

    /** The state for a pressure head at the closed end. */
    public State march(double endHead) {
        Discharge[] discharges = new Discharge[ports.size()];
        double head = endHead;
        double flow = 0;
        for (int i = ports.size() - 1; i >= 0; i--) {
            Port port = ports.get(i);
            double own = 0;
            double total = head;
            for (int round = 0; round < 200; round++) {
                total = head + liquid.velocityHead((flow + own) / port.manifoldArea());
                double before = own;
                own = coefficient.applyAsDouble(1 - head / total)
                        * port.area()
                        * Math.sqrt(2 * liquid.gravity() * total);
                if (Math.abs(own - before) <= 1e-14 * own) {
                    break;
                }
            }
            flow += own;
            discharges[i] = new Discharge(own, total, flow / port.manifoldArea());
            head += port.spacing() * port.friction().gradient(flow);
        }
        return new State(flow, head + liquid.velocityHead(flow / ports.get(0).manifoldArea()), List.of(discharges));
    }

    /** The state for a flow above zero. The flow goes nearly with the root of the head, so scaling converges fast. */
    public State at(double flow) {
        double endHead = 1;
        State state = march(endHead);
        for (int round = 0; round < 200 && Math.abs(state.flow() / flow - 1) > 1e-13; round++) {
            endHead *= Math.pow(flow / state.flow(), 2);
            state = march(endHead);
        }
        return state;
    }
}
