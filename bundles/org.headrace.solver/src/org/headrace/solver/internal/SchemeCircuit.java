package org.headrace.solver.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.model.Element;
import org.headrace.solver.Circuit;
import org.headrace.solver.NoSolutionException;
import org.headrace.solver.SteadyState;
import org.headrace.solver.internal.gradient.Branch;
import org.headrace.solver.internal.gradient.Iterate;
import org.headrace.solver.internal.gradient.Mode;
import org.headrace.solver.internal.gradient.Zones;
import org.headrace.solver.internal.laws.ConstantPowerLoss;

/** The arrays of a scheme, for other methods to read. */
public record SchemeCircuit(SchemeNetwork model) implements Circuit {
    private Branch branch(int k) {
        return model.network.branches()[k];
    }

    @Override
    public int nodeCount() {
        return model.network.nodeCount();
    }

    @Override
    public int branchCount() {
        return model.network.branchCount();
    }

    @Override
    public int from(int branch) {
        return model.network.from()[branch];
    }

    @Override
    public int to(int branch) {
        return model.network.to()[branch];
    }

    @Override
    public int indexOf(Element nodeOrLink) {
        return model.indexOf(nodeOrLink);
    }

    @Override
    public Element elementOf(int branch) {
        return model.elementOf(branch);
    }

    @Override
    public double fixedHead(int node) {
        return model.network.fixedHead()[node];
    }

    @Override
    public double demand(int node) {
        return model.network.demand()[node];
    }

    @Override
    public double loss(int branch, double flow) {
        return branch(branch).law().at(flow);
    }

    @Override
    public double slope(int branch, double flow) {
        return branch(branch).law().slope(flow, loss(branch, flow));
    }

    @Override
    public double leastFlow(int branch) {
        return branch(branch).leastFlow();
    }

    @Override
    public double greatestFlow(int branch) {
        return branch(branch).greatestFlow();
    }

    @Override
    public double typicalFlow(int branch) {
        return branch(branch).typicalFlow();
    }

    @Override
    public boolean regulates(int branch) {
        return branch(branch).regulation() != Branch.Regulation.NONE
                && !branch(branch).isGiven();
    }

    @Override
    public SteadyState adopt(double[] flows, int iterations) throws NoSolutionException {
        Iterate iterate = new Iterate(model.network);
        BitSet stalled = new BitSet();
        List<List<Integer>> free = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(nodeCount())
                .toList();
        for (int k = 0; k < flows.length; k++) {
            iterate.flow()[k] = flows[k];
            stalled.set(k, branch(k).law() instanceof ConstantPowerLoss pump && flows[k] < pump.leastFlow());
            iterate.mode()[k] = flows[k] <= leastFlow(k) || stalled.get(k)
                    ? Mode.AT_LEAST
                    : flows[k] >= greatestFlow(k) ? Mode.AT_GREATEST : Mode.FREE;
            if (iterate.mode()[k] == Mode.FREE) {
                free.get(from(k)).add(k);
                free.get(to(k)).add(k);
            }
        }
        BitSet known = new BitSet();
        spreadHeads(iterate, free, known, IntStream.range(0, nodeCount()).filter(model.network::isFixed));
        for (int k = 0; k < flows.length; k++) {
            // A dead end fills through a check valve or a pump, and so has a head.
            if (known.get(from(k)) && !known.get(to(k)) && flows[k] == 0 && greatestFlow(k) > 0 && !stalled.get(k)) {
                iterate.mode()[k] = Mode.FREE;
                iterate.head()[to(k)] = iterate.head()[from(k)] - loss(k, 0);
                spreadHeads(iterate, free, known, IntStream.of(to(k)));
                k = -1;
            }
        }
        for (int node = known.nextClearBit(0); node < nodeCount(); node = known.nextClearBit(node)) {
            spreadHeads(iterate, free, known, IntStream.of(node));
        }
        Zones zones = new Zones(iterate);
        zones.weigh();
        return new SteadySolution(model, iterate, zones, stalled, iterations);
    }

    private void spreadHeads(Iterate iterate, List<List<Integer>> free, BitSet known, IntStream starts) {
        Queue<Integer> waiting = new ArrayDeque<>(starts.boxed().toList());
        waiting.forEach(known::set);
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (int k : free.get(node)) {
                int other = from(k) + to(k) - node;
                if (!known.get(other)) {
                    known.set(other);
                    iterate.head()[other] =
                            iterate.head()[node] + (other == to(k) ? -1 : 1) * loss(k, iterate.flow()[k]);
                    waiting.add(other);
                }
            }
        }
    }
}
