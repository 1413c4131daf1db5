package com.example.criticality;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.ChartKind;
import org.headrace.analysis.ElementInput;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.Results;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.DemandModel;
import org.headrace.model.Junction;
import org.headrace.model.LinkStatus;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Chart;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Severity;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadySolver;
import org.headrace.solver.SteadyState;

/** Closes each pipe in turn, and solves with demands that fall with the pressure (Wagner's square root). */
public final class Criticality implements Analysis {
    static final ElementInput<Double> REPAIR = new ElementInput<>(
            "com.example.criticality",
            Pipe.class,
            Parameter.number("repair", "Repair time", Dimension.PERIOD, 0, 1e8)
                    .withDefault(8 * 3600.0)
                    .withHelp("How long it stays closed after a burst."));
    private static final Parameter<Double> REQUIRED = Parameter.number(
                    "required", "Head for full supply", Dimension.HEAD, 0.1, 200)
            .withDefault(20.0);
    private static final Parameter<Double> LIMIT = Parameter.number(
                    "limit", "Warn from a loss of", Dimension.FRACTION, 0, 1)
            .withDefault(0.25);
    private static final Quantity SHARE =
            Quantity.ofLinks("lostShare", "Demand lost", Dimension.FRACTION, "Of all that is supplied.");
    private static final Quantity FLOW =
            Quantity.ofLinks("lostFlow", "Flow lost", Dimension.FLOW, "While the pipe is closed.");
    private static final Quantity VOLUME =
            Quantity.ofLinks("lostVolume", "Volume lost", Dimension.VOLUME, "Over its repair time.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(REQUIRED, LIMIT);
    }

    @Override
    public List<ElementInput<?>> inputs() {
        return List.of(REPAIR);
    }

    @Override
    public List<Quantity> quantities() {
        return List.of(SHARE, FLOW, VOLUME);
    }

    @Override
    public List<ChartKind> charts() {
        return List.of(new ChartKind("ranking", "Pipes by demand lost", Criticality::ranking));
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) throws Refusal {
        Scheme trial = Snapshot.of(context.scheme()).scheme();
        trial.setDemandModel(DemandModel.PRESSURE_DRIVEN);
        trial.setMinimumPressureHead(0);
        trial.setRequiredPressureHead(context.get(REQUIRED));
        trial.setPressureExponent(0.5);
        SteadyState intact = solve(trial);
        double supplied = Schemes.nodes(trial).stream()
                .filter(Junction.class::isInstance)
                .mapToDouble(node -> Math.max(0, intact.outflow(node)))
                .sum();
        if (supplied == 0) {
            throw new Refusal(context.scheme(), "it supplies no demand that could be lost.");
        }
        List<Pipe> pipes = Schemes.pipes(context.scheme());
        context.monitor().beginTask("Closing each pipe", pipes.size());
        for (Pipe pipe : pipes) {
            context.checkCancelled();
            try {
                double lost = Math.max(0, shortfallWithout(trial, pipe) - shortfall(trial, intact));
                results.set(SHARE, pipe, lost / supplied);
                results.set(FLOW, pipe, lost);
                results.set(VOLUME, pipe, lost * REPAIR.on(pipe).orElseThrow());
                if (lost / supplied >= context.get(LIMIT)) {
                    results.report(
                            Severity.WARNING,
                            pipe,
                            "without it, " + Math.round(100 * lost / supplied) + " % of the supply is lost.");
                }
            } catch (NoSolutionException e) {
                results.report(Severity.WARNING, pipe, "without it there is no steady state. " + e.getMessage());
            }
            context.monitor().worked(1);
        }
        return Outcome.converged("Each of " + pipes.size() + " pipes was closed in turn.");
    }

    /** A control must not open the broken pipe again. */
    private static double shortfallWithout(Scheme trial, Pipe pipe) throws NoSolutionException {
        Scheme broken = Snapshot.of(trial).scheme();
        Pipe closed = (Pipe) Schemes.byId(broken).get(pipe.getId());
        closed.setStatus(LinkStatus.CLOSED);
        broken.getControls().removeIf(control -> control.getLink() == closed);
        return shortfall(broken, solve(broken));
    }

    private static SteadyState solve(Scheme scheme) throws NoSolutionException {
        return SteadySolver.solve(scheme, SteadySolver.DEFAULT_ACCURACY, SteadySolver.DEFAULT_ITERATION_LIMIT, null);
    }

    private static double shortfall(Scheme scheme, SteadyState state) {
        return Schemes.nodes(scheme).stream().mapToDouble(state::shortfall).sum();
    }

    private static Chart ranking(ChartKind.Request request) {
        double[] shares = request.run().column(Target.LINK, SHARE.id()).stream()
                .flatMapToDouble(column -> column.values())
                .sorted()
                .toArray();
        List<Chart.Point> points = IntStream.rangeClosed(1, shares.length)
                .mapToObj(rank -> new Chart.Point(rank, shares[shares.length - rank]))
                .toList();
        return new Chart(
                "Pipes by demand lost",
                Chart.Axis.of("Rank", Dimension.NUMBER),
                Chart.Axis.of(SHARE.label(), SHARE.dimension()),
                List.of(new Chart.Line("Pipes", Chart.Style.POINTS, points)),
                List.of());
    }
}
