package org.headrace.solver.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.headrace.model.Link;
import org.headrace.model.results.Outcome;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadyState;
import org.headrace.solver.internal.gradient.Branch;
import org.headrace.solver.internal.gradient.GradientSolver;
import org.headrace.solver.internal.gradient.Mode;
import org.headrace.solver.internal.gradient.Zones;
import org.headrace.solver.internal.laws.ConstantPowerLoss;

/** Solves a scheme again until its controls, its branchings and its pumps of constant power are content. */
public final class SchemeSolver {
    private static final int MOST_ROUNDS = 1000;

    private final SchemeNetwork model;
    private final BitSet stalledPumps = new BitSet();
    private GradientSolver solver;

    public SchemeSolver(SchemeNetwork model) {
        this.model = model;
    }

    /** With {@code shedding}, a demand that is cut off is lowered to what reaches it, and is no reason to refuse. */
    public SteadyState solve(double accuracy, int iterationLimit, boolean shedding, IntConsumer beforeIteration)
            throws NoSolutionException {
        if (solver == null) {
            solver = new GradientSolver(model.network);
        }
        int before = solver.iterations();
        stalledPumps.stream().forEach(model::rebuild);
        stalledPumps.clear();
        Set<List<Operation>> tried = new HashSet<>();
        for (int round = 0; ; round++) {
            model.changed.forEach(solver::adjust);
            model.changed.clear();
            boolean converged = solver.solve(accuracy, iterationLimit, beforeIteration);
            if (!converged && before > 0) {
                // The last solution can be a worse start than none.
                solver.restart();
                converged = solver.solve(accuracy, iterationLimit, beforeIteration);
            }
            if (!converged) {
                Outcome outcome = Diagnosis.ofDivergence(model, solver, iterationLimit);
                solver.restart();
                throw new NoSolutionException(outcome);
            }
            if (obeyControls(tried) || stopStalledPump() || shedding && round < MOST_ROUNDS && shed()) {
                continue;
            }
            Optional<Link> unsettled = model.tees.update(solver.iterate().flow());
            if (unsettled.isEmpty()) {
                return new SteadySolution(
                        model, solver.iterate(), solver.zones(), stalledPumps, solver.iterations() - before);
            }
            if (round >= MOST_ROUNDS) {
                throw new NoSolutionException(Outcome.notConverged(
                        unsettled.get(), "the loss at its branching does not settle. Give it as a fixed ζ instead."));
            }
        }
    }

    private boolean obeyControls(Set<List<Operation>> tried) throws NoSolutionException {
        List<Controls.Order> orders = new Controls(model).afterSolving(solver.zones()::feltHead);
        if (!orders.isEmpty() && !tried.add(List.of(model.operations))) {
            throw new NoSolutionException(Outcome.notConverged(
                    orders.get(0).cause(),
                    "it and another control keep undoing each other. Move their thresholds further apart."));
        }
        orders.forEach(model::obey);
        orders.forEach(order -> stalledPumps.clear(order.link()));
        return !orders.isEmpty();
    }

    /** Constant power with nowhere to send the water would mean an endless head. */
    private boolean stopStalledPump() {
        for (int k = 0; k < model.links.size(); k++) {
            if (model.network.branches()[k].law() instanceof ConstantPowerLoss pump
                    && solver.iterate().mode()[k] == Mode.FREE
                    && solver.iterate().flow()[k] < pump.leastFlow()) {
                stalledPumps.set(k);
                solver.replace(k, Branch.given(0));
                return true;
            }
        }
        return false;
    }

    /** The demands of a zone that lacks water share what there is. */
    private boolean shed() {
        Zones zones = solver.zones();
        double[] demand = model.network.demand();
        int[] starved = IntStream.range(0, model.nodes.size())
                .filter(node -> demand[node] > 0 && zones.imbalance(node) < 0)
                .toArray();
        Map<Integer, Double> sums = new HashMap<>();
        IntStream.of(starved).forEach(node -> sums.merge(zones.of(node), demand[node], Double::sum));
        for (int node : starved) {
            double share = 1 + zones.imbalance(node) / sums.get(zones.of(node));
            demand[node] *= share < 1e-9 ? 0 : share;
        }
        return starved.length > 0;
    }
}
