package org.headrace.solver.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntConsumer;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.results.Outcome;
import org.headrace.solver.LinkState;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadyState;
import org.headrace.solver.internal.gradient.Branch;
import org.headrace.solver.internal.gradient.GradientSolver;
import org.headrace.solver.internal.gradient.Iterate;
import org.headrace.solver.internal.gradient.Mode;
import org.headrace.solver.internal.laws.BreakerLoss;
import org.headrace.solver.internal.laws.ConstantPowerLoss;

/** Solves a scheme again until its controls are content, and then answers in terms of its elements. */
public final class SteadySolution implements SteadyState {
    private final SchemeNetwork model;
    private final GradientSolver solver;
    private final Iterate iterate;
    private final BitSet stalledPumps = new BitSet();
    private final double[] outflow;
    private final double[] shortfall;

    public SteadySolution(SchemeNetwork model, double accuracy, int iterationLimit, IntConsumer beforeIteration)
            throws NoSolutionException {
        this.model = model;
        solver = new GradientSolver(model.network, accuracy);
        iterate = solver.iterate();
        Diagnosis diagnosis = new Diagnosis(model, solver, this);
        Controls controls = new Controls(model);
        controls.beforeSolving().forEach(this::obey);
        Set<List<Operation>> tried = new HashSet<>();
        boolean settled = false;
        while (!settled) {
            if (!solver.solve(iterationLimit, beforeIteration)) {
                throw new NoSolutionException(diagnosis.ofDivergence());
            }
            List<Controls.Order> orders = controls.afterSolving(solver.zones()::feltHead);
            if (!orders.isEmpty() && !tried.add(List.of(model.operations))) {
                throw new NoSolutionException(Outcome.notConverged(
                        orders.get(0).control(),
                        "it and another control keep undoing each other. Move their thresholds further apart."));
            }
            orders.forEach(this::obey);
            settled = orders.isEmpty() && !stopStalledPump();
        }
        diagnosis.requirePossible();
        outflow = model.network.demand().clone();
        shortfall = new double[outflow.length];
        sumOutflows();
    }

    private void obey(Controls.Order order) {
        int k = order.link();
        model.operations[k] = order.operation();
        stalledPumps.clear(k);
        solver.replace(k, model.linkBranches.of(model.links.get(k), order.operation()));
    }

    /** Constant power with nowhere to send the water would mean an endless head. */
    private boolean stopStalledPump() {
        for (int k = 0; k < model.links.size(); k++) {
            if (model.network.branches()[k].law() instanceof ConstantPowerLoss pump
                    && iterate.mode()[k] == Mode.FREE
                    && iterate.flow()[k] < pump.leastFlow()) {
                stalledPumps.set(k);
                solver.replace(k, Branch.given(0));
                return true;
            }
        }
        return false;
    }

    private void sumOutflows() {
        double[] surplus = iterate.surplus();
        for (int node = 0; node < model.nodes.size(); node++) {
            if (model.network.isFixed(node)) {
                outflow[node] = surplus[node];
            }
        }
        int k = model.links.size();
        for (Outflows.Outflow extra : model.outflows.dependingOnPressure()) {
            int node = model.network.from()[k];
            outflow[node] += iterate.flow()[k];
            shortfall[node] += extra.isDemand() ? extra.branch().greatestFlow() - iterate.flow()[k] : 0;
            k++;
        }
    }

    @Override
    public OptionalDouble head(Node node) {
        int index = model.indexOf(node);
        return solver.zones().isAdrift(index) ? OptionalDouble.empty() : OptionalDouble.of(iterate.head()[index]);
    }

    @Override
    public double outflow(Node node) {
        return outflow[model.indexOf(node)];
    }

    @Override
    public double shortfall(Node node) {
        return shortfall[model.indexOf(node)];
    }

    @Override
    public double flow(Link link) {
        return iterate.flow()[model.indexOf(link)];
    }

    @Override
    public OptionalDouble drop(Link link) {
        int k = model.indexOf(link);
        boolean known = iterate.mode()[k] == Mode.FREE
                || head(link.getFrom()).isPresent() && head(link.getTo()).isPresent();
        return known ? OptionalDouble.of(iterate.drop(k)) : OptionalDouble.empty();
    }

    @Override
    public double setting(Link link) {
        return model.operations[model.indexOf(link)].setting();
    }

    @Override
    public LinkState state(Link link) {
        int k = model.indexOf(link);
        Mode mode = iterate.mode()[k];
        if (mode == Mode.FREE) {
            boolean breaks = model.network.branches()[k].law() instanceof BreakerLoss breaker
                    && breaker.open().at(flow(link)) < breaker.drop();
            return breaks ? LinkState.ACTIVE : LinkState.OPEN;
        }
        if (mode == Mode.REGULATING || flow(link) != 0) {
            return mode == Mode.AT_LEAST ? LinkState.OPEN : LinkState.ACTIVE;
        }
        Branch own = model.linkBranches.ignoringTanks(link, model.operations[k]);
        Branch actual = model.network.branches()[k];
        if (own.isGiven() && own.leastFlow() == 0) {
            return LinkState.CLOSED;
        }
        if (stalledPumps.get(k)) {
            return LinkState.BLOCKED;
        }
        boolean ownBound = !actual.isGiven() && (mode == Mode.AT_LEAST ? own.leastFlow() : own.greatestFlow()) == 0;
        return ownBound ? LinkState.BLOCKED : LinkState.BLOCKED_BY_TANK;
    }

    @Override
    public int iterations() {
        return solver.iterations();
    }

    @Override
    public double massError() {
        double[] surplus = iterate.surplus();
        double worst = 0;
        for (int node = 0; node < surplus.length; node++) {
            worst = model.network.isFixed(node) ? worst : Math.max(worst, Math.abs(surplus[node]));
        }
        return worst;
    }

    @Override
    public double headError() {
        double worst = 0;
        for (int k = 0; k < model.network.branchCount(); k++) {
            if (iterate.mode()[k] == Mode.FREE) {
                worst = Math.max(
                        worst, Math.abs(model.network.branches()[k].law().at(iterate.flow()[k]) - iterate.drop(k)));
            }
        }
        return worst;
    }
}
