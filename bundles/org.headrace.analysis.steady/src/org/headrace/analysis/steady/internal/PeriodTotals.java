package org.headrace.analysis.steady.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.analysis.Results;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pump;
import org.headrace.model.Scheme;
import org.headrace.model.Turbine;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;
import org.headrace.solver.ExtendedPeriod;
import org.headrace.solver.LinkState;
import org.headrace.solver.SteadyState;

/** The extremes and sums of an extended period, over all of its states and not only those reported. */
final class PeriodTotals {
    private static final Quantity LEAST =
            Quantity.ofNodes("minPressureHead", "Lowest pressure head", Dimension.HEAD, "Over the whole period.");
    private static final Quantity GREATEST =
            Quantity.ofNodes("maxPressureHead", "Highest pressure head", Dimension.HEAD, "Over the whole period.");
    private static final Quantity UNMET = Quantity.ofNodes(
            "unmetVolume", "Demand not met", Dimension.VOLUME, "For lack of pressure or of an open way.");
    private static final Quantity FASTEST =
            Quantity.ofLinks("maxVelocity", "Highest velocity", Dimension.VELOCITY, "Over the whole period.");
    private static final Quantity VOLUME =
            Quantity.ofLinks("volume", "Volume", Dimension.VOLUME, "What has passed a pump or turbine.");
    private static final Quantity RUNNING =
            Quantity.ofLinks("runningTime", "Running time", Dimension.PERIOD, "How long a pump or turbine had flow.");
    private static final Quantity ENERGY = Quantity.ofLinks(
            "energy",
            "Energy",
            Dimension.ENERGY,
            "What a pump takes, with its motor if that is known, or a turbine gives at its shaft. It needs the efficiency.");
    static final List<Quantity> QUANTITIES = List.of(LEAST, GREATEST, UNMET, FASTEST, VOLUME, RUNNING, ENERGY);

    private final List<Node> nodes;
    private final List<Link> links;
    private final double specificWeight;
    private final Map<Quantity, Map<Element, Double>> values = new IdentityHashMap<>();
    private final List<ResultTable.Row> events = new ArrayList<>();
    private int states;

    PeriodTotals(Scheme scheme) {
        nodes = Schemes.nodes(scheme);
        links = Schemes.links(scheme);
        specificWeight = Schemes.liquid(scheme).specificWeight();
        QUANTITIES.forEach(quantity -> values.put(quantity, new IdentityHashMap<>()));
    }

    int states() {
        return states;
    }

    void add(ExtendedPeriod.Moment moment) {
        states++;
        SteadyState state = moment.state();
        for (Node node : nodes) {
            state.head(node).ifPresent(head -> {
                values.get(LEAST).merge(node, head - node.getElevation(), Math::min);
                values.get(GREATEST).merge(node, head - node.getElevation(), Math::max);
            });
            if (state.shortfall(node) > 0) {
                values.get(UNMET).merge(node, state.shortfall(node) * moment.span(), Double::sum);
            }
        }
        for (Link link : links) {
            double flow = Math.abs(state.flow(link));
            Outlets.bore(link)
                    .ifPresentOrElse(
                            bore -> values.get(FASTEST).merge(link, flow / Circle.area(bore), Math::max),
                            () -> addMachine(link, flow, moment));
        }
        for (ExtendedPeriod.Action action : moment.actions()) {
            LinkState now = state.state(action.link());
            String setting = now == LinkState.CLOSED
                    ? "closed"
                    : now == LinkState.ACTIVE
                            ? "active"
                            : now == LinkState.OPEN ? "open" : "open, but no water can pass";
            events.add(ResultTable.Row.of(
                    action.link(),
                    List.of(
                            Numbers.clock(moment.time()),
                            Elements.describe(action.cause()),
                            Elements.describe(action.link()),
                            setting),
                    moment.time(),
                    state.flow(action.link())));
        }
    }

    private void addMachine(Link machine, double flow, ExtendedPeriod.Moment moment) {
        values.get(VOLUME).merge(machine, flow * moment.span(), Double::sum);
        values.get(RUNNING).merge(machine, flow > 0 ? moment.span() : 0, Double::sum);
        double work =
                specificWeight * flow * Math.abs(moment.state().drop(machine).orElse(0)) * moment.span();
        // One state without an efficiency makes the sum unknown.
        double factor = machine instanceof Pump pump
                ? 1
                        / PumpResults.efficiency(pump, flow, moment.state().setting(pump))
                                .orElse(Double.NaN)
                        / (pump.isSetMotorEfficiency() ? pump.getMotorEfficiency() : 1)
                : ((Turbine) machine).isSetEfficiency() ? ((Turbine) machine).getEfficiency() : Double.NaN;
        values.get(ENERGY).merge(machine, work == 0 ? 0 : work * factor, Double::sum);
    }

    void addTo(Results results) {
        values.forEach((quantity, own) -> own.forEach((element, value) -> {
            if (!value.isNaN()) {
                results.set(quantity, element, value);
            }
        }));
        addEvents(results);
    }

    void addEvents(Results results) {
        if (!events.isEmpty()) {
            results.addTable(new ResultTable(
                    "events",
                    "Events",
                    List.of("At", "Cause", "Link", "Is then"),
                    List.of(
                            Quantity.ofNetwork("time", "Time", Dimension.PERIOD, "Since the start."),
                            SteadyQuantities.FLOW),
                    events));
        }
    }
}
