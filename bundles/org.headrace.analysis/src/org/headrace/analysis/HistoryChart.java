package org.headrace.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Chamber;
import org.headrace.model.Element;
import org.headrace.model.Tank;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Column;
import org.headrace.model.results.Frame;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Series;
import org.headrace.model.results.Target;

/** One quantity over time, for each selected element; with none selected, for the tanks and vessels. */
public final class HistoryChart {
    /** Its declaration. */
    public static final ChartKind KIND = new ChartKind("history", "Over time", HistoryChart::make);

    private static final int MOST_LINES = 12;

    private HistoryChart() {}

    private static Chart make(ChartKind.Request request) throws ChartKind.NothingToPlot {
        Run run = request.run().whole();
        List<? extends Element> elements = request.selection().isEmpty()
                ? Schemes.nodes(request.scheme()).stream()
                        .filter(node -> node instanceof Tank || node instanceof Chamber)
                        .toList()
                : request.selection();
        Target target = elements.stream()
                .flatMap(element -> Run.targetOf(element).stream())
                .findFirst()
                .orElse(Target.NETWORK);
        List<Quantity> offered = Stream.concat(
                        run.details().frames().stream()
                                .flatMap(frame -> frame.columns().stream())
                                .map(Column::quantity),
                        run.series().stream().map(Series::quantity))
                .distinct()
                .filter(quantity -> quantity.target() == target)
                .sorted(Comparator.comparing(quantity -> request.quantities().stream()
                        .noneMatch(
                                chosen -> chosen.replaceFirst("^(max|min)", "").equalsIgnoreCase(quantity.id()))))
                .toList();
        for (Quantity quantity : offered) {
            List<Chart.Line> lines = elements.stream()
                    .map(element -> new Chart.Line(
                            Elements.describe(element).startsWith(Elements.name(element) + " ")
                                    ? Elements.name(element)
                                    : Elements.describe(element),
                            Chart.Style.SOLID,
                            points(run, element, quantity)))
                    .filter(line -> line.points().stream().anyMatch(point -> !Double.isNaN(point.y())))
                    .limit(MOST_LINES + 1L)
                    .toList();
            if (!lines.isEmpty()) {
                boolean hours = lines.get(0)
                                .points()
                                .get(lines.get(0).points().size() - 1)
                                .x()
                        >= 7200;
                return new Chart(
                        quantity.label() + " over time"
                                + (lines.size() > MOST_LINES ? ", for the first " + MOST_LINES : ""),
                        Chart.Axis.of("Time", hours ? Dimension.PERIOD : Dimension.TIME),
                        Chart.Axis.of(quantity.label(), quantity.dimension()),
                        lines.subList(0, Math.min(MOST_LINES, lines.size())),
                        request.run().frame().stream()
                                .map(frame -> new Chart.Mark(frame.label(), frame.time()))
                                .toList());
            }
        }
        throw new ChartKind.NothingToPlot("Select the nodes or the links whose history you want to see.");
    }

    private static List<Chart.Point> points(Run run, Element element, Quantity quantity) {
        List<Frame> frames = run.details().frames();
        return run.series().stream()
                .filter(series ->
                        series.quantity().equals(quantity) && series.elementId().equals(element.getId()))
                .findFirst()
                .map(series -> IntStream.range(0, series.size())
                        .mapToObj(i -> new Chart.Point(series.time(i), series.value(i))))
                .orElseGet(() -> IntStream.range(0, frames.size())
                        .mapToObj(i -> new Chart.Point(
                                frames.get(i).time(),
                                Run.targetOf(element).orElse(null) == quantity.target()
                                        ? run.at(i)
                                                .value(element, quantity.id())
                                                .orElse(Double.NaN)
                                        : Double.NaN)))
                .toList();
    }
}
