package org.headrace.analysis.steady.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Diffuser;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Outlet;
import org.headrace.model.OutletKind;
import org.headrace.model.Pipe;
import org.headrace.model.Valve;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;

/** Where the head and the power go, and what the ports of diffusers give. */
record SteadyTables(Reporting out) {
    private static final List<Quantity> LOSSES = List.of(
            Quantity.ofLinks(
                    "zeta", "ζ", Dimension.NUMBER, "On the velocity head of the link itself; for friction, λ·L/D."),
            SteadyQuantities.HEAD_LOSS,
            Quantity.ofLinks("power", "Power lost", Dimension.POWER, "ρ·g·Q·h."),
            Quantity.ofLinks("share", "Share", Dimension.FRACTION, "Of all power that is lost."));
    private static final List<Quantity> PORTS = List.of(
            Quantity.ofNodes("distance", "Distance", Dimension.LENGTH, "From the inlet of the diffuser."),
            Quantity.ofNodes("flow", "Flow", Dimension.FLOW, "Through the port."),
            Quantity.ofNodes("head", "Head", Dimension.HEAD, "Above the receiving water."),
            Quantity.ofNodes("velocity", "Velocity", Dimension.VELOCITY, "In the manifold before the port."));

    private record Item(Element element, String cause, double zeta, double head, double flow) {}

    void add() {
        List<Item> items = new ArrayList<>();
        Schemes.links(out.scheme()).stream()
                .filter(link -> out.state().flow(link) != 0)
                .forEach(link -> addLosses(link, items));
        List<ResultTable.Row> ports = new ArrayList<>();
        for (Node node : Schemes.nodes(out.scheme())) {
            if (node instanceof Outlet outlet && out.state().outflow(node) > 0) {
                boolean diffuser = outlet.getKind() == OutletKind.DIFFUSER;
                items.add(new Item(
                        node,
                        diffuser ? "Diffuser" : "Jet",
                        Double.NaN,
                        out.state().head(node).orElseThrow()
                                - (diffuser ? outlet.getWaterLevel() : node.getElevation()),
                        out.state().outflow(node)));
                if (diffuser) {
                    addPorts(outlet, ports);
                }
            }
        }
        double total =
                items.stream().mapToDouble(item -> item.head() * item.flow()).sum();
        if (total > 0) {
            out.results()
                    .addTable(new ResultTable(
                            "losses",
                            "Losses",
                            List.of("Element", "Cause"),
                            LOSSES,
                            items.stream()
                                    .map(item -> ResultTable.Row.of(
                                            item.element(),
                                            List.of(Elements.name(item.element()), item.cause()),
                                            item.zeta(),
                                            item.head(),
                                            out.liquid().specificWeight() * item.head() * item.flow(),
                                            item.head() * item.flow() / total))
                                    .toList()));
            Map<String, Double> byCause = items.stream()
                    .collect(Collectors.groupingBy(
                            Item::cause, Collectors.summingDouble(item -> item.head() * item.flow())));
            out.results()
                    .addTable(new ResultTable(
                            "loss-totals",
                            "Losses by cause",
                            List.of("Cause"),
                            LOSSES.subList(2, 4),
                            byCause.entrySet().stream()
                                    .sorted(Map.Entry.<String, Double>comparingByValue()
                                            .reversed())
                                    .map(sum -> new ResultTable.Row(
                                            "",
                                            List.of(sum.getKey()),
                                            List.of(
                                                    out.liquid().specificWeight() * sum.getValue(),
                                                    sum.getValue() / total)))
                                    .toList()));
        }
        if (!ports.isEmpty()) {
            out.results()
                    .addTable(new ResultTable(PortsChart.TABLE, "Ports", List.of("Diffuser", "Port"), PORTS, ports));
        }
    }

    private void addLosses(Link link, List<Item> items) {
        double flow = Math.abs(out.state().flow(link));
        double sign = Math.signum(out.state().flow(link));
        if (link instanceof Pipe pipe) {
            double friction =
                    Routes.length(pipe) * Pipes.friction(pipe, out.liquid()).gradient(flow);
            items.add(new Item(
                    pipe, "Friction", friction / out.liquid().velocityHead(flow / Pipes.area(pipe)), friction, flow));
            PipeLosses.local(pipe, out.state(), out.liquid())
                    .forEach(loss -> items.add(new Item(pipe, loss.name(), loss.zeta(), sign * loss.drop(), flow)));
        } else if (link instanceof Valve valve) {
            out.state()
                    .drop(valve)
                    .ifPresent(drop -> items.add(new Item(
                            valve,
                            "Valve",
                            sign * drop / out.liquid().velocityHead(flow / Circle.area(valve.getDiameter())),
                            sign * drop,
                            flow)));
        }
    }

    private void addPorts(Outlet outlet, List<ResultTable.Row> rows) {
        Diffuser diffuser = Outlets.diffuser(outlet, out.liquid());
        List<Diffuser.Discharge> discharges =
                diffuser.at(out.state().outflow(outlet)).discharges();
        double distance = 0;
        for (int i = 0; i < discharges.size(); i++) {
            distance += diffuser.ports().get(i).spacing();
            rows.add(ResultTable.Row.of(
                    outlet,
                    List.of(Elements.name(outlet), Integer.toString(i + 1)),
                    distance,
                    discharges.get(i).flow(),
                    discharges.get(i).head(),
                    discharges.get(i).velocity()));
        }
    }
}
