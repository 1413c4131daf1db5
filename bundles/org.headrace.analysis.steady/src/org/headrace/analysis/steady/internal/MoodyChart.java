package org.headrace.analysis.steady.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.headrace.analysis.ChartKind;
import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Link;
import org.headrace.model.Pipe;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Run;

/** λ over the Reynolds number by Colebrook-White, with the scheme's pipes on it. */
public final class MoodyChart {
    public static final ChartKind KIND = new ChartKind("moody", "Moody diagram", MoodyChart::make);
    private static final double[] ROUGHNESSES = {0, 1e-5, 1e-4, 1e-3, 4e-3, 1.5e-2, 5e-2};
    private static final double LEAST_REYNOLDS = 600;
    private static final int MOST_NAMED = 8;

    private MoodyChart() {}

    private static Chart make(ChartKind.Request request) {
        List<Link> all = Schemes.links(request.scheme());
        List<Link> named = (all.stream().filter(Pipe.class::isInstance).count() <= MOST_NAMED
                                && request.selected(Pipe.class).isEmpty()
                        ? all
                        : request.selected(Link.class))
                .stream().filter(Pipe.class::isInstance).limit(MOST_NAMED).toList();
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(points(
                named.isEmpty() ? "Pipes" : "Other pipes",
                all.stream().filter(link -> !named.contains(link)).toList(),
                request.run()));
        named.forEach(link -> lines.add(points(Elements.name(link), List.of(link), request.run())));
        lines.removeIf(line -> line.points().isEmpty());
        return with("Moody diagram of the pipes with Re above 600", lines);
    }

    private static Chart.Line points(String name, List<Link> links, Run run) {
        return new Chart.Line(
                name,
                Chart.Style.POINTS,
                links.stream()
                        .map(link -> new Chart.Point(
                                run.value(link, SteadyQuantities.REYNOLDS.id()).orElse(0),
                                run.value(link, SteadyQuantities.FRICTION_FACTOR.id())
                                        .orElse(0)))
                        .filter(point -> point.x() >= LEAST_REYNOLDS && point.y() > 0)
                        .toList());
    }

    public static Chart with(String title, List<Chart.Line> own) {
        List<Chart.Line> lines = new ArrayList<>();
        lines.add(new Chart.Line(
                "laminar",
                Chart.Style.GUIDE,
                List.of(new Chart.Point(LEAST_REYNOLDS, 64 / LEAST_REYNOLDS), new Chart.Point(2320, 64.0 / 2320))));
        // With a diameter and a velocity of 1 and 2g = 1, the gradient is λ.
        DoubleBinaryOperator lambda = (reynolds, roughness) -> FrictionLaws.COLEBROOK_WHITE
                .friction(1, roughness, new Liquid(1, 1 / reynolds, 0.5))
                .gradient(Circle.area(1));
        for (double roughness : ROUGHNESSES) {
            lines.add(new Chart.Line(
                    roughness == 0 ? "smooth" : "k/D " + Numbers.readable(roughness),
                    Chart.Style.GUIDE,
                    IntStream.rangeClosed(0, 60)
                            .mapToDouble(i -> 4000 * Math.pow(1e8 / 4000, i / 60.0))
                            .mapToObj(reynolds -> new Chart.Point(reynolds, lambda.applyAsDouble(reynolds, roughness)))
                            .toList()));
        }
        lines.addAll(own);
        return new Chart(
                title,
                new Chart.Axis("Reynolds number", Dimension.NUMBER, true),
                new Chart.Axis("Friction factor λ", Dimension.NUMBER, true),
                lines,
                List.of());
    }
}
