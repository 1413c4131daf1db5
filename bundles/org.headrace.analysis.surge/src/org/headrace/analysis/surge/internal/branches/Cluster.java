package org.headrace.analysis.surge.internal.branches;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headrace.analysis.surge.internal.grid.Nodes;
import org.headrace.model.Element;
import org.headrace.solver.NodeSystem;

/** Nodes that branches join, solved together in each step by the gradient method. Bounds are switched only between converged solutions. */
public final class Cluster {
    private static final double HEAD_TOLERANCE = 1e-7;
    private static final double FLOW_TOLERANCE = 1e-12;
    /** Keeps the head of a node that is shut in on all sides. */
    private static final double LEAST_CONDUCTANCE = 1e-13;

    private static final int MOST_ITERATIONS = 2000;

    private final Nodes nodes;
    private final Nodes.State[] members;
    private final Branch[] branches;
    private final int[] from;
    private final int[] to;
    private final NodeSystem system;
    private final double[] head;
    private final double[] source;
    private final double[] ground;
    private final double[] change;
    private final double[] conductance;
    private final double[] residual;
    private Branch worst;

    /** The members are its nodes without a fixed head. */
    public Cluster(Nodes nodes, List<Integer> memberNodes, List<Branch> own) {
        this.nodes = nodes;
        members = memberNodes.stream().map(node -> nodes.states[node]).toArray(Nodes.State[]::new);
        branches = own.toArray(Branch[]::new);
        Map<Integer, Integer> local = new HashMap<>();
        memberNodes.forEach(node -> local.put(node, local.size()));
        from = own.stream()
                .mapToInt(branch -> local.getOrDefault(branch.from, -1))
                .toArray();
        to = own.stream().mapToInt(branch -> local.getOrDefault(branch.to, -1)).toArray();
        system = new NodeSystem(members.length, from, to);
        head = Stream.of(members).mapToDouble(member -> member.head).toArray();
        source = new double[head.length];
        ground = new double[head.length];
        change = new double[head.length];
        conductance = new double[branches.length];
        residual = new double[branches.length];
    }

    /** About how much work a step is, in nodes. */
    public int weight() {
        return 3 * (members.length + branches.length);
    }

    /** Solves a step. Returns the element that would not settle, or null. */
    public Element solve(double time) {
        for (int i = 0; i < members.length; i++) {
            source[i] = nodes.gather(members[i]) + LEAST_CONDUCTANCE * head[i];
        }
        for (Branch branch : branches) {
            prepare(branch, time);
        }
        int switches = 0;
        for (int iteration = 0, since = 0; ; iteration++, since++) {
            if (findResiduals() && since > 0) {
                if (!switchBounds(switches++)) {
                    break;
                }
                findResiduals();
                since = 0;
            }
            if (iteration == MOST_ITERATIONS) {
                return worst.element;
            }
            // Steps that go on for long are jumping across a kink of some law.
            step(since > 30 ? 0.2 + 0.1 * (since % 5) : 1);
        }
        for (int k = 0; k < branches.length; k++) {
            branches[k].commit(time, drop(k));
        }
        for (int i = 0; i < members.length; i++) {
            nodes.scatter(members[i], Math.max(head[i], members[i].vapour));
        }
        return null;
    }

    private static void prepare(Branch branch, double time) {
        branch.prepare(time);
        if (branch.prescribed != null) {
            branch.prescribed.follow(branch.flow);
            double given = branch.prescribed.at(time);
            if (branch.prescribed.current() != null) {
                branch.least = given;
                branch.greatest = given;
            }
        }
        branch.held = branch.least == branch.greatest
                ? -1
                : Double.isInfinite(branch.held < 0 ? branch.least : branch.greatest) ? 0 : branch.held;
        branch.flow = branch.held < 0 ? branch.least : branch.held > 0 ? branch.greatest : branch.flow;
    }

    private double drop(int k) {
        return headOf(from[k], branches[k].from) - headOf(to[k], branches[k].to);
    }

    private double headOf(int local, int node) {
        return local >= 0 ? head[local] : node == Branch.DATUM ? 0 : nodes.states[node].head;
    }

    /** Says whether all are negligible. */
    private boolean findResiduals() {
        double largest = -1;
        for (int k = 0; k < branches.length; k++) {
            Branch branch = branches[k];
            if (branch.held == 0) {
                double drop = drop(k);
                residual[k] = branch.loss(branch.flow) + branch.bias - drop;
                double size = Math.abs(residual[k]) / (1 + 1e-4 * Math.abs(drop));
                if (!(size <= largest)) {
                    largest = size;
                    worst = branch;
                }
            }
        }
        return largest <= HEAD_TOLERANCE;
    }

    private void step(double share) {
        for (int i = 0; i < head.length; i++) {
            ground[i] = Nodes.conductance(members[i]) + LEAST_CONDUCTANCE;
            change[i] = source[i] - ground[i] * head[i];
        }
        for (int k = 0; k < branches.length; k++) {
            Branch branch = branches[k];
            conductance[k] = branch.held == 0 ? 1 / Math.max(Branch.NO_RESISTANCE, branch.slope(branch.flow)) : 0;
            double flow = branch.held == 0 ? branch.flow - conductance[k] * residual[k] : branch.flow;
            if (from[k] >= 0) {
                change[from[k]] -= flow;
                ground[from[k]] += to[k] < 0 ? conductance[k] : 0;
            }
            if (to[k] >= 0) {
                change[to[k]] += flow;
                ground[to[k]] += from[k] < 0 ? conductance[k] : 0;
            }
        }
        system.solve(conductance, ground, change);
        for (int i = 0; i < head.length; i++) {
            head[i] += share * change[i];
        }
        for (int k = 0; k < branches.length; k++) {
            if (branches[k].held == 0) {
                branches[k].flow += share
                        * conductance[k]
                        * ((from[k] < 0 ? 0 : change[from[k]]) - (to[k] < 0 ? 0 : change[to[k]]) - residual[k]);
            }
        }
    }

    /** All at once at first. Then only the first, which is Murty's rule and cannot go round in circles. */
    private boolean switchBounds(int round) {
        boolean switched = false;
        for (int k = 0; k < branches.length && !(switched && round > 2); k++) {
            Branch branch = branches[k];
            int before = branch.held;
            if (before == 0) {
                branch.held = branch.flow < branch.least - FLOW_TOLERANCE
                        ? -1
                        : branch.flow > branch.greatest + FLOW_TOLERANCE ? 1 : 0;
                branch.flow = branch.held < 0 ? branch.least : branch.held > 0 ? branch.greatest : branch.flow;
            } else if (branch.least < branch.greatest
                    && before * (branch.loss(branch.flow) + branch.bias - drop(k)) > 10 * HEAD_TOLERANCE) {
                branch.held = 0;
            }
            if (branch.held != before) {
                switched = true;
                worst = branch;
            }
        }
        return switched;
    }
}
