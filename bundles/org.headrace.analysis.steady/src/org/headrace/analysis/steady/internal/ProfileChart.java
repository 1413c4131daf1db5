package org.headrace.analysis.steady.internal;

import java.util.ArrayList;
import java.util.List;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Profile;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Target;

/** The energy line and the pressure line over the axis of a way. */
public final class ProfileChart {
    public static final ChartKind KIND =
            new ChartKind("profile", "Energy and pressure lines", request -> new ProfileChart(request).make());

    private final ChartKind.Request request;
    private final Liquid liquid;

    private ProfileChart(ChartKind.Request request) {
        this.request = request;
        liquid = Schemes.liquid(request.scheme());
    }

    private double flow(Link link) {
        return request.run().value(link, SteadyQuantities.FLOW.id()).orElse(0);
    }

    private double head(Node node) {
        return request.run().value(node, SteadyQuantities.HEAD.id()).orElse(Double.NaN);
    }

    private Chart make() throws ChartKind.NothingToPlot {
        if (request.run().column(Target.NODE, SteadyQuantities.HEAD.id()).isEmpty()) {
            throw new ChartKind.NothingToPlot("This step has no heads yet. Move the slider to its end.");
        }
        Profile profile = Profile.through(request.scheme(), request.selection(), this::flow);
        return profile.chart(
                "Energy and pressure lines",
                List.of(
                        profile.line("Energy line", Chart.Style.SOLID, link -> points(link, true)),
                        profile.line("Pressure line", Chart.Style.DASHED, link -> points(link, false))));
    }

    private List<Chart.Point> points(Link link, boolean energy) {
        List<Chart.Point> points = new ArrayList<>();
        double first = head(link.getFrom());
        double last = head(link.getTo());
        if (link instanceof Pipe pipe) {
            // Nothing tells where along a shut pipe the head changes.
            boolean shut = flow(pipe) == 0 && Math.abs(first - last) > 1e-6;
            points.addAll(
                    shut
                            ? List.of(new Chart.Point(0.5, Double.NaN))
                            : new EnergyLine(PipeLosses.local(pipe, flow(pipe), 0, liquid), first, last)
                                    .points(energy ? 0 : liquid.velocityHead(flow(pipe) / Pipes.area(pipe))));
        }
        if (energy) {
            points.add(0, new Chart.Point(0, first));
            points.add(new Chart.Point(1, last));
        }
        return points;
    }
}
