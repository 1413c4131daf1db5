package org.headrace.analysis.steady.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.headrace.analysis.ChartKind;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Outlet;
import org.headrace.model.results.Chart;

/** The flow from each port of the selected diffusers, or of all. */
public final class PortsChart {
    public static final ChartKind KIND = new ChartKind("ports", "Diffuser ports", PortsChart::make);
    static final String TABLE = "ports";

    private PortsChart() {}

    private static Chart make(ChartKind.Request request) throws ChartKind.NothingToPlot {
        List<String> selected =
                request.selected(Outlet.class).stream().map(Outlet::getId).toList();
        List<Chart.Line> lines = request.run().details().tables().stream()
                .filter(table -> table.id().equals(TABLE))
                .flatMap(table -> table.rows().stream())
                .filter(row -> selected.isEmpty() || selected.contains(row.elementId()))
                .collect(Collectors.groupingBy(
                        row -> row.texts().get(0),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                row -> new Chart.Point(
                                        row.values().get(0), row.values().get(1)),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(ports -> new Chart.Line(ports.getKey(), Chart.Style.POINTS, ports.getValue()))
                .toList();
        if (lines.isEmpty()) {
            throw new ChartKind.NothingToPlot(
                    "This chart needs an outlet that is a diffuser, with water running through it.");
        }
        return new Chart(
                "Flow from each port",
                Chart.Axis.of("Distance from the inlet", Dimension.LENGTH),
                Chart.Axis.of("Flow", Dimension.FLOW),
                lines,
                List.of());
    }
}
