package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Profile;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Pipe;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.ResultTable;
import org.headrace.model.results.Run;

/** The anchors and joints on the long section. */
final class AnchorChart {
    static final ChartKind KIND = new ChartKind("section", "Anchors on the long section", AnchorChart::make);

    private AnchorChart() {}

    private static Chart make(ChartKind.Request request) throws ChartKind.NothingToPlot {
        Run run = request.run();
        Map<String, Element> byId = Schemes.byId(request.scheme());
        List<Element> pipes = run.details().table("saddles").orElseThrow().rows().stream()
                .map(row -> byId.get(row.elementId()))
                .toList();
        Profile profile = Profile.through(
                request.scheme(), request.selection().size() > 1 ? request.selection() : pipes, link -> 0);
        Chart chart = profile.chart(
                "Anchors",
                Stream.of("anchors", "joints")
                        .flatMap(id -> run.details().table(id).stream())
                        .map(table -> profile.line(table.title(), Chart.Style.POINTS, link -> points(table, link)))
                        .toList());
        List<Chart.Mark> marks = new ArrayList<>();
        run.details()
                .table("anchors")
                .ifPresent(table -> table.rows()
                        .forEach(row -> profile.line(
                                        "",
                                        Chart.Style.POINTS,
                                        link -> points(
                                                new ResultTable(
                                                        table.id(),
                                                        "",
                                                        table.textHeadings(),
                                                        table.quantities(),
                                                        List.of(row)),
                                                link))
                                .points()
                                .forEach(point ->
                                        marks.add(new Chart.Mark(row.texts().get(0), point.x())))));
        return new Chart(chart.title(), chart.x(), chart.y(), chart.lines(), marks);
    }

    private static List<Chart.Point> points(ResultTable table, Link link) {
        return table.rows().stream()
                .filter(row -> row.elementId().equals(link.getId()))
                .map(row -> table.value(row, AnchorTables.AT) / Routes.length((Pipe) link))
                .map(share -> new Chart.Point(share, Routes.axis(link).at(share)))
                .toList();
    }
}
