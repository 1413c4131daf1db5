package org.headrace.analysis.economic.internal.diameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.Results;
import org.headrace.analysis.economic.internal.Catalogue;
import org.headrace.analysis.structural.Steel;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.Polyline;
import org.headrace.model.CrossSection;
import org.headrace.model.Element;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.WallMaterial;
import org.headrace.model.query.Pipes;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Walls;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;
import org.headrace.solver.SteadySolver;
import org.headrace.solver.SteadyState;

/** The diameters of least yearly cost, by Bundschu's formulas and by search. */
public final class EconomicAnalysis implements Analysis {
    enum Choice {
        CATALOGUE,
        CONTINUOUS
    }

    static final Parameter<Integer> SECTIONS = Parameter.integer("sections", "Sections of each pipe", 1, 100)
            .withDefault(4)
            .withHelp("For the table of diameters down the slope.");
    private static final Parameter<String> PIPES = Parameter.text(
                    "pipes", "Pipes", "names or tags between commas", text -> text)
            .withHelp("If left empty, all of steel or ductile iron that carry a flow.");
    private static final Parameter<Choice> CHOICE = Parameter.choice("choose", "Choose", Choice.class)
            .withDefault(Choice.CATALOGUE)
            .withHelp("The diameters that are iterated and proposed. Without a catalogue, sizes go in steps of 50 mm.");
    private static final Parameter<Boolean> ITERATE = Parameter.flag("iterate", "Iterate")
            .withDefault(true)
            .withHelp("Until diameter, wall, wave speed, flow and surge agree.");
    private static final int MOST_ROUNDS = 12;
    private static final int SLICES = 24;
    private static final Catalogue STEPS = new Catalogue(IntStream.rangeClosed(1, 400)
            .mapToObj(i -> new Catalogue.Size(i / 20.0, Double.NaN))
            .toList());

    /** What is chosen for a pipe. */
    record Chosen(double diameter, double wall) {
        boolean isNear(Chosen other) {
            return Math.abs(diameter - other.diameter) < 1.5e-3 && wall == other.wall;
        }
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.<Parameter<?>>of(PIPES, CHOICE, Catalogue.FILE, SECTIONS, ITERATE),
                        Prices.PARAMETERS,
                        Steel.PARAMETERS,
                        DesignHeads.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Quantity> quantities() {
        return EconomicTables.QUANTITIES;
    }

    @Override
    public List<ChartKind> charts() {
        return EconomicCharts.ALL;
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) throws Refusal {
        SteadyState steady = SteadySolver.solve(
                context.scheme(), SteadySolver.DEFAULT_ACCURACY, SteadySolver.DEFAULT_ITERATION_LIMIT, null);
        List<Pipe> pipes = pipes(context, steady);
        Prices prices = Prices.of(context, steady, results);
        Catalogue given = Catalogue.of(context);
        Catalogue catalogue = given.sizes().isEmpty() ? STEPS : given;
        Map<Pipe, Chosen> chosen = new LinkedHashMap<>();
        for (int round = 1; ; round++) {
            context.monitor().subTask("Round " + round);
            DesignHeads heads = new DesignHeads(context, scheme -> set(scheme, chosen));
            Pipe moved = null;
            for (Pipe pipe : pipes) {
                context.checkCancelled();
                Chosen before = chosen.get(pipe);
                Chosen next = choose(context, stretch(context, heads, prices, pipe, 0, 1), heads, catalogue);
                // After some rounds a choice may only grow, which ends a swing between two sizes on the safe side.
                next = before != null && round > MOST_ROUNDS / 2
                        ? new Chosen(Math.max(before.diameter(), next.diameter()), Math.max(before.wall(), next.wall()))
                        : next;
                moved = before != null && before.isNear(next) ? moved : pipe;
                chosen.put(pipe, next);
            }
            if (moved == null || !context.get(ITERATE)) {
                EconomicTables tables = new EconomicTables(context, results, heads, prices, catalogue);
                chosen.forEach(tables::add);
                heads.findings().forEach(results::report);
                String summary = tables.finish();
                if (catalogue == given) {
                    results.addTable(catalogue.table());
                }
                return Outcome.converged(summary + " " + heads.source(pipes)
                        + (round > 1 ? " Diameters, walls and surge agree after " + round + " rounds." : ""));
            }
            if (round == MOST_ROUNDS) {
                return Outcome.notConverged(
                        moved,
                        "its diameter does not settle, because the flow or the surge follows it too closely. Give the machines a fixed flow, or switch the iteration off.");
            }
        }
    }

    private static List<Pipe> pipes(AnalysisContext context, SteadyState steady) throws Refusal {
        Predicate<Pipe> flows = pipe -> Math.abs(steady.flow(pipe)) > 1e-3 * Pipes.area(pipe);
        List<Pipe> pipes = !context.given(PIPES).isEmpty()
                ? context.pipes(context.get(PIPES))
                : Schemes.pipes(context.scheme()).stream()
                        .filter(pipe -> Walls.isShell(pipe)
                                && flows.test(pipe)
                                && (pipe.getMaterial() == WallMaterial.STEEL
                                        || pipe.getMaterial() == WallMaterial.DUCTILE_IRON))
                        .toList();
        if (pipes.isEmpty()) {
            throw new Refusal(context.scheme(), "it has no round pipe of steel or ductile iron that carries a flow.");
        }
        for (Pipe pipe : pipes) {
            if (pipe.getSection() != CrossSection.CIRCLE || !flows.test(pipe)) {
                throw new Refusal(pipe, "only a round pipe that carries a flow has an economic diameter.");
            }
        }
        return pipes;
    }

    private static void set(Scheme scheme, Map<Pipe, Chosen> chosen) {
        Map<String, Element> byId = Schemes.byId(scheme);
        chosen.forEach((pipe, choice) -> {
            Pipe own = (Pipe) byId.get(pipe.getId());
            own.setDiameter(choice.diameter());
            if (own.getMaterial() == WallMaterial.STEEL) {
                own.setWallThickness(choice.wall());
            }
        });
    }

    static Stretch stretch(
            AnalysisContext context, DesignHeads heads, Prices prices, Pipe pipe, double from, double to) {
        Liquid liquid = Schemes.liquid(context.scheme());
        Polyline pressureHead = heads.pressureHeads(heads.own(pipe));
        return new Stretch(
                pipe,
                (to - from) * Routes.length(pipe),
                heads.steady().flow(heads.own(pipe)),
                IntStream.range(0, SLICES)
                        .mapToDouble(
                                i -> liquid.specificWeight() * pressureHead.at(from + (to - from) * (i + 0.5) / SLICES))
                        .toArray(),
                Steel.of(context),
                prices,
                liquid);
    }

    static Catalogue.Size cheapest(Stretch stretch, Catalogue catalogue) {
        return catalogue.sizes().stream()
                .map(size -> Map.entry(size, stretch.cost(size)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static Chosen choose(AnalysisContext context, Stretch stretch, DesignHeads heads, Catalogue catalogue)
            throws Refusal {
        Pipe pipe = stretch.pipe();
        double pressure = stretch.liquid().specificWeight()
                * heads.stations(heads.own(pipe)).stream()
                        .mapToDouble(station -> station.highest() - station.elevation())
                        .max()
                        .orElseThrow();
        if (Math.abs(stretch.flow()) < 1e-9 || Double.isInfinite(stretch.steel().forPressure(pipe, 1, pressure))) {
            throw new Refusal(
                    pipe,
                    Math.abs(stretch.flow()) < 1e-9
                            ? "with the new diameters it carries no flow. In a network with loops, use the least-cost sizing."
                            : "no wall of this steel carries its pressure.");
        }
        double diameter = context.get(CHOICE) == Choice.CONTINUOUS
                ? Math.rint(1000 * stretch.optimum()) / 1000
                : cheapest(stretch, catalogue).diameter();
        return new Chosen(
                diameter,
                Steel.plate(Math.max(
                        stretch.steel().least(diameter), stretch.steel().forPressure(pipe, diameter, pressure))));
    }
}
