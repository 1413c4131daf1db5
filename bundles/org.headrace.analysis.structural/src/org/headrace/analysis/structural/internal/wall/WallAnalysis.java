package org.headrace.analysis.structural.internal.wall;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.Results;
import org.headrace.analysis.structural.Steel;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;

/** Designs walls, and checks those that are given. */
public final class WallAnalysis implements Analysis {
    private static final int MOST_ROUNDS = 8;
    private static final Parameter<String> PIPES = Parameter.text(
                    "pipes", "Pipes", "names or tags between commas", text -> text)
            .withHelp("If left empty, every round pipe that is no tunnel in rock.");
    private static final Parameter<Boolean> ITERATE = Parameter.flag("iterate", "Iterate")
            .withDefault(true)
            .withHelp("Repeats the surge with the wave speeds of the new walls, until the walls stay.");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(PIPES, ITERATE),
                        WallDesigner.PARAMETERS,
                        Steel.PARAMETERS,
                        DesignHeads.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Quantity> quantities() {
        return WallResults.QUANTITIES;
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(WallCharts.PLAN, WallCharts.THICKNESS);
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) throws Refusal {
        List<Pipe> pipes = context.given(PIPES).isEmpty()
                ? Schemes.pipes(context.scheme()).stream()
                        .filter(Walls::isShell)
                        .toList()
                : context.pipes(context.get(PIPES));
        if (pipes.isEmpty()) {
            throw new Refusal(context.scheme(), "it has no round pipe with a wall of its own.");
        }
        for (Pipe pipe : pipes) {
            if (!Walls.isShell(pipe)) {
                throw new Refusal(pipe, "only a round pipe that is no tunnel in rock has a wall to design.");
            }
        }
        WallDesigner designer = new WallDesigner(context);
        WallResults out = new WallResults(context, results, designer);
        DesignHeads heads = new DesignHeads(context, scheme -> {});
        for (Pipe pipe : pipes) {
            out.check(pipe, Loads.on(pipe, heads));
        }
        Map<Pipe, Double> walls = new HashMap<>();
        Map<Pipe, Design> designs = new LinkedHashMap<>();
        int round = 1;
        for (; ; round++) {
            context.monitor().subTask("Round " + round);
            Pipe moved = null;
            for (Pipe pipe : pipes) {
                Design design = designer.design(pipe, Loads.on(pipe, heads));
                designs.put(pipe, design);
                double before = walls.getOrDefault(pipe, pipe.getWallThickness());
                // After three rounds a wall may only grow, which ends a swing between two plates on the safe side.
                if (!design.steps().isEmpty()
                        && (design.thickest() > before || design.thickest() < before && round <= 3)) {
                    walls.put(pipe, design.thickest());
                    moved = pipe.isSetWaveSpeed() ? moved : pipe;
                }
            }
            if (moved == null || !context.get(ITERATE)) {
                break;
            }
            if (round == MOST_ROUNDS) {
                return Outcome.notConverged(
                        moved,
                        "its wall and the surge keep raising each other. Lessen the surge, or switch the iteration off.");
            }
            heads = new DesignHeads(context, scheme -> {
                Map<String, Element> byId = Schemes.byId(scheme);
                walls.forEach((pipe, wall) -> ((Pipe) byId.get(pipe.getId())).setWallThickness(wall));
            });
        }
        return Outcome.converged(out.report(designs, walls, heads, round));
    }
}
