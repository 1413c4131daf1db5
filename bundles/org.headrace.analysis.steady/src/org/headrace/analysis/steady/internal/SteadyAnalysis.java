package org.headrace.analysis.steady.internal;

import java.util.List;
import org.headrace.analysis.Analysis;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Parameter;
import org.headrace.analysis.Results;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Quantity;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadySolver;
import org.headrace.solver.SteadyState;

/** The steady state at time 0. */
public final class SteadyAnalysis implements Analysis {
    private static final Parameter<Double> ACCURACY = Parameter.number(
                    "accuracy", "Accuracy", Dimension.NUMBER, 1e-12, 1e-2)
            .withDefault(SteadySolver.DEFAULT_ACCURACY)
            .withHelp("The iteration stops when the flow corrections sum to less than this share of the flows.");
    private static final Parameter<Integer> MAX_ITERATIONS = Parameter.integer(
                    "maxIterations", "Most iterations", 1, 100_000)
            .withDefault(SteadySolver.DEFAULT_ITERATION_LIMIT)
            .withHelp("After this many, the analysis gives up and names the link that is furthest from settling.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ACCURACY, MAX_ITERATIONS);
    }

    @Override
    public List<Quantity> quantities() {
        return SteadyQuantities.ALL;
    }

    @Override
    public Outcome run(AnalysisContext context, Results results) {
        Scheme scheme = context.scheme();
        SteadyState state;
        try {
            state = SteadySolver.solve(scheme, context.get(ACCURACY), context.get(MAX_ITERATIONS), context.monitor());
        } catch (NoSolutionException e) {
            return e.outcome();
        }
        Reporting reporting = new Reporting(scheme, state, results);
        Schemes.nodes(scheme).forEach(new NodeResults(reporting)::add);
        Schemes.links(scheme).forEach(new LinkResults(reporting)::add);
        results.set(
                SteadyQuantities.SUPPLY,
                scheme,
                Schemes.nodes(scheme).stream()
                        .mapToDouble(node -> Math.max(0, -state.outflow(node)))
                        .sum());
        results.set(SteadyQuantities.ITERATIONS, scheme, state.iterations());
        results.set(SteadyQuantities.MASS_ERROR, scheme, state.massError());
        results.set(SteadyQuantities.HEAD_ERROR, scheme, state.headError());
        return Outcome.converged(
                "Converged in " + state.iterations() + (state.iterations() == 1 ? " iteration." : " iterations."));
    }
}
