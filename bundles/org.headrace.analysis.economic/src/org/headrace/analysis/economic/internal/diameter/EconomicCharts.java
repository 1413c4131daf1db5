package org.headrace.analysis.economic.internal.diameter;

import java.util.List;
import org.headrace.analysis.ChartKind;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;

/** The charts of the selected pipe, or else of the dearest. */
final class EconomicCharts {
    static final List<ChartKind> ALL = List.of(
            new ChartKind(
                    "cost",
                    "Yearly cost over diameter",
                    request ->
                            chart(request, "costs", "Yearly cost of ", Chart.Axis.of("Yearly cost", Dimension.MONEY))),
            new ChartKind(
                    "sensitivity",
                    "Sensitivity to prices",
                    request -> chart(
                            request, "sensitivity", "Sensitivity of ", Chart.Axis.of("Optimum", Dimension.DIAMETER))));

    private EconomicCharts() {}

    /** Plots the other columns of a table over its first. */
    private static Chart chart(ChartKind.Request request, String tableId, String title, Chart.Axis y)
            throws ChartKind.NothingToPlot {
        ResultTable table = request.run().details().table(tableId).orElseThrow();
        String id = request.selected(Pipe.class).stream()
                .map(Element::getId)
                .findFirst()
                .orElse(table.rows().get(0).elementId());
        List<ResultTable.Row> rows =
                table.rows().stream().filter(row -> row.elementId().equals(id)).toList();
        if (rows.isEmpty()) {
            throw new ChartKind.NothingToPlot(
                    "Select a pipe whose diameter was sought. Of many, the 50 dearest have curves.");
        }
        Pipe pipe = (Pipe) Schemes.byId(request.scheme()).get(id);
        Quantity x = table.quantities().get(0);
        return new Chart(
                title + Elements.name(pipe),
                Chart.Axis.of(x.label(), x.dimension()),
                y,
                table.quantities().stream()
                        .skip(1)
                        .map(quantity -> new Chart.Line(
                                quantity.label(),
                                Chart.Style.SOLID,
                                rows.stream()
                                        .map(row -> new Chart.Point(table.value(row, x), table.value(row, quantity)))
                                        .toList()))
                        .toList(),
                x.dimension() != Dimension.DIAMETER
                        ? List.of()
                        : List.of(
                                new Chart.Mark(
                                        "Proposed",
                                        request.run()
                                                .value(pipe, EconomicTables.DIAMETER.id())
                                                .orElseThrow()),
                                new Chart.Mark("As it is", pipe.getDiameter())));
    }
}
