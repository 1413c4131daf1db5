package org.headrace.analysis.steady.internal;

import java.util.OptionalDouble;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.PumpCurve;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Link;
import org.headrace.model.Pipe;
import org.headrace.model.Pump;
import org.headrace.model.Turbine;
import org.headrace.model.Valve;
import org.headrace.model.ValveKind;
import org.headrace.model.query.Curves;
import org.headrace.solver.LinkState;

/** The values and findings of a link. */
record LinkResults(Reporting out) {
    void add(Link link) {
        double flow = out.state().flow(link);
        LinkState state = out.state().state(link);
        OptionalDouble drop =
                state.isShut() ? OptionalDouble.of(0) : out.state().drop(link);
        out.set(SteadyQuantities.FLOW, link, flow);
        out.set(SteadyQuantities.STATUS, link, state.isShut() ? 0 : state == LinkState.OPEN ? 1 : 2);
        drop.ifPresent(head -> out.set(SteadyQuantities.HEAD_LOSS, link, flow < 0 ? -head : head));
        if (state == LinkState.BLOCKED_BY_TANK) {
            out.inform(link, "it is shut, because water would enter a full tank or leave an empty one.");
        }
        if (link instanceof Pipe pipe) {
            new PipeResults(out, pipe).add();
        } else if (link instanceof Valve valve) {
            addValve(valve, flow, state);
        } else if (link instanceof Pump pump) {
            checkPump(pump, flow, state);
            drop.ifPresent(head ->
                    addPower(pump, -flow * head, pump.isSetEfficiency() && head <= 0, 1 / pump.getEfficiency()));
        } else if (link instanceof Turbine turbine) {
            drop.ifPresent(head -> addPower(turbine, flow * head, turbine.isSetEfficiency(), turbine.getEfficiency()));
            if (state == LinkState.BLOCKED) {
                out.warn(
                        turbine,
                        "it takes no water, because the head behind it is the higher one. Check its direction.");
            }
        }
    }

    private void addPower(Link machine, double flowTimesHead, boolean shaftIsKnown, double shaftOverWater) {
        double power = out.liquid().specificWeight() * flowTimesHead;
        out.set(SteadyQuantities.WATER_POWER, machine, power);
        if (shaftIsKnown) {
            out.set(SteadyQuantities.SHAFT_POWER, machine, power * shaftOverWater);
        }
    }

    private void addValve(Valve valve, double flow, LinkState state) {
        out.set(SteadyQuantities.VELOCITY, valve, Math.abs(flow) / Circle.area(valve.getDiameter()));
        if (valve.getKind() == ValveKind.PRESSURE_BREAKER && state == LinkState.ACTIVE && flow < 0) {
            out.warn(valve, "water passes it backwards and so gains its set head, which no real valve allows.");
        }
        if (valve.getKind() == ValveKind.GENERAL
                && Math.abs(flow)
                        > valve.getCurve()
                                .getPoints()
                                .get(valve.getCurve().getPoints().size() - 1)
                                .getX()) {
            out.warn(valve, "its flow lies beyond the last point of its curve, which was extended.");
        }
    }

    private void checkPump(Pump pump, double flow, LinkState state) {
        if (state == LinkState.BLOCKED) {
            out.warn(
                    pump,
                    pump.getCurve() == null
                            ? "it was stopped, because its water has nowhere to go and constant power would mean an endless head."
                            : "it delivers nothing, because the lift is above its shut-off head.");
        } else if (state == LinkState.OPEN && flow == 0) {
            out.warn(pump, "it runs without any flow, at its shut-off head.");
        } else if (state == LinkState.OPEN && pump.getCurve() != null) {
            PumpCurve curve = Curves.pumpCurve(pump.getCurve());
            double speed = out.state().setting(pump);
            if (flow > speed * curve.greatestFlow() || flow < speed * curve.leastFlow()) {
                out.warn(
                        pump,
                        "its flow of " + out.format(flow, Dimension.FLOW) + " lies outside its curve ("
                                + out.format(speed * curve.leastFlow(), Dimension.FLOW) + " to "
                                + out.format(speed * curve.greatestFlow(), Dimension.FLOW) + "), which was extended.");
            }
        }
    }
}
