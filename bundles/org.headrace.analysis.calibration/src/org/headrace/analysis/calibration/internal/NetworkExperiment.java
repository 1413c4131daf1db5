package org.headrace.analysis.calibration.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.analysis.Refusal;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.model.FieldTest;
import org.headrace.model.Gauge;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.query.Snapshot;
import org.headrace.model.results.Outcome;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadyProblem;
import org.headrace.solver.SteadySolver;
import org.headrace.solver.SteadyState;

/** Heads and flows that were measured across a network in its state at time 0. The other pipes keep their own friction. */
final class NetworkExperiment implements Experiment {
    private static final double ACCURACY = 1e-9;

    private final FieldTest test;
    private final Scheme scheme;
    private final List<Pipe> pipes;
    private final SteadyProblem problem;
    private SteadyState state;

    NetworkExperiment(FieldTest original) throws Refusal {
        Scheme whole = Schemes.of(original).orElseThrow();
        // The fit changes roughnesses, so it needs a copy of its own.
        scheme = Snapshot.of(whole).scheme();
        test = scheme.getFieldTests().get(whole.getFieldTests().indexOf(original));
        pipes = Schemes.links(scheme).stream()
                .filter(link -> link instanceof Pipe
                        && (test.getGroup() == null
                                || test.getGroup().equals(link.getTag())
                                || test.getGroup().equals(link.getName())))
                .map(Pipe.class::cast)
                .toList();
        if (pipes.isEmpty() || test.getGauges().isEmpty()) {
            throw new Refusal(
                    test,
                    pipes.isEmpty() ? "no pipe has the tag or name \"" + test.getGroup() + "\"." : "it has no gauges.");
        }
        problem = new SteadyProblem(scheme);
    }

    @Override
    public List<Pipe> pipes() {
        return pipes;
    }

    @Override
    public double[] residuals(double roughness) throws Refusal {
        for (Pipe pipe : pipes) {
            pipe.setFrictionLaw(FrictionLaws.COLEBROOK_WHITE.id());
            pipe.setRoughness(roughness);
            problem.reread(pipe);
        }
        try {
            state = problem.solve(ACCURACY, SteadySolver.DEFAULT_ITERATION_LIMIT, null);
        } catch (NoSolutionException e) {
            if (state == null || e.outcome().kind() != Outcome.Kind.REFUSED) {
                throw e;
            }
            // So rough that the scheme cannot work: as bad a fit as there can be.
            return test.getGauges().stream()
                    .mapToDouble(gauge -> 1e9 * (1 + roughness))
                    .toArray();
        }
        return residuals(state);
    }

    private double[] residuals(SteadyState solved) throws Refusal {
        double[] residuals = new double[test.getGauges().size()];
        for (int i = 0; i < residuals.length; i++) {
            Gauge gauge = test.getGauges().get(i);
            residuals[i] = gauge.getValue()
                    - (gauge.getElement() instanceof Node node
                            ? solved.head(node)
                                    .orElseThrow(
                                            () -> new Refusal(node, "it has a gauge, but nothing determines its head."))
                            : solved.flow((Link) gauge.getElement()));
        }
        return residuals;
    }

    @Override
    public double[] errors(double roughness) {
        return test.getGauges().stream()
                .mapToDouble(gauge -> gauge.getElement() instanceof Node
                        ? test.getHeadError()
                        : Math.max(1e-6, test.getFlowError() * Math.abs(gauge.getValue())))
                .toArray();
    }

    /** The demands are flows too. */
    @Override
    public double[] sharedErrors(double roughness) throws Refusal {
        double[] plain = residuals(roughness);
        double multiplier = scheme.getDemandMultiplier();
        scheme.setDemandMultiplier(multiplier * (1 + test.getFlowError()));
        double[] raised = residuals(SteadySolver.solve(scheme, ACCURACY, SteadySolver.DEFAULT_ITERATION_LIMIT, null));
        scheme.setDemandMultiplier(multiplier);
        return IntStream.range(0, plain.length)
                .mapToDouble(i -> raised[i] - plain[i])
                .toArray();
    }

    @Override
    public double greatestFlow(Pipe pipe) {
        return Math.abs(state.flow(pipe));
    }
}
