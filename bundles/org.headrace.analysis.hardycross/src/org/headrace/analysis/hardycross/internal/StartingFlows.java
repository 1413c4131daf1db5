package org.headrace.analysis.hardycross.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.headrace.analysis.Refusal;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.solver.Circuit;

/** Flows that balance at every node and keep every bound. Water is sent along the shortest ways that have room, as in a maximum flow. */
final class StartingFlows {
    private static final double BALANCED = 1e-12;

    private final Graph graph;
    private final Set<Integer> fixed;
    private final double[] flow;
    private final double[] surplus;

    private StartingFlows(Graph graph, Map<Integer, Double> given) throws Refusal {
        this.graph = graph;
        Circuit circuit = graph.circuit;
        fixed = given.keySet();
        flow = new double[graph.from.length];
        surplus = IntStream.rangeClosed(0, graph.ground)
                .mapToDouble(node -> node == graph.ground ? 0 : -circuit.demand(node))
                .toArray();
        for (int k = 0; k < flow.length; k++) {
            double wanted = given.getOrDefault(k, 0.0);
            double allowed = Math.max(circuit.leastFlow(k), Math.min(circuit.greatestFlow(k), wanted));
            if (given.containsKey(k) && allowed != wanted) {
                throw new Refusal(
                        circuit.elementOf(k), "it cannot carry its starting flow: it is closed, one-way or limited.");
            }
            send(k, allowed);
        }
    }

    static double[] of(Graph graph, Map<Integer, Double> given) throws Refusal {
        StartingFlows start = new StartingFlows(graph, given);
        for (int sign : new int[] {-1, 1}) {
            while (start.augment(sign)) {
                start.surplus[graph.ground] = 0;
            }
        }
        for (int node = 0; node < graph.ground; node++) {
            while (start.surplus[node] > BALANCED && start.augmentFrom(node, -1)) {
                start.surplus[graph.ground] = 0;
            }
        }
        for (int node = 0; node < graph.ground; node++) {
            if (Math.abs(start.surplus[node]) > 1e-9) {
                int k = graph.branches[node].length == 0 ? 0 : graph.branches[node][0];
                Element link = graph.circuit.elementOf(k);
                Element culprit =
                        link instanceof Link own ? graph.circuit.from(k) == node ? own.getFrom() : own.getTo() : link;
                throw new Refusal(
                        culprit,
                        Numbers.readable(Math.abs(start.surplus[node])) + " m³/s "
                                + (start.surplus[node] < 0 ? "cannot reach it" : "cannot leave it")
                                + (given.isEmpty()
                                        ? ". Open a way for the water; the steady analysis names what is in the way."
                                        : " with the given starting flows. They must balance at every node."));
            }
        }
        return start.flow;
    }

    private void send(int k, double amount) {
        flow[k] += amount;
        surplus[graph.from[k]] -= amount;
        surplus[graph.to[k]] += amount;
    }

    private double room(int k, int sign) {
        return fixed.contains(k)
                ? 0
                : sign > 0 ? graph.circuit.greatestFlow(k) - flow[k] : flow[k] - graph.circuit.leastFlow(k);
    }

    private boolean augment(int sign) {
        return augmentFrom(graph.ground, sign);
    }

    /** Serves the nodes whose surplus has this sign from a source, over one tree of shortest ways. Says whether anything moved. */
    private boolean augmentFrom(int source, int sign) {
        int[] cameBy = new int[graph.ground + 1];
        Arrays.fill(cameBy, -1);
        List<Integer> reached = new ArrayList<>(List.of(source));
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.get(i);
            for (int k : graph.branches[node]) {
                int next = graph.other(k, node);
                if (next != source && cameBy[next] < 0 && room(k, direction(k, next, sign)) > BALANCED) {
                    cameBy[next] = k;
                    reached.add(next);
                }
            }
        }
        boolean moved = false;
        for (int node : reached.subList(1, reached.size())) {
            double amount =
                    Math.min(sign * surplus[node], source == graph.ground ? Double.POSITIVE_INFINITY : surplus[source]);
            for (int at = node; at != source && amount > BALANCED; at = graph.other(cameBy[at], at)) {
                amount = Math.min(amount, room(cameBy[at], direction(cameBy[at], at, sign)));
            }
            for (int at = node; at != source && amount > BALANCED; at = graph.other(cameBy[at], at)) {
                send(cameBy[at], direction(cameBy[at], at, sign) * amount);
                moved = true;
            }
        }
        return moved;
    }

    private int direction(int k, int farNode, int sign) {
        return graph.to[k] == farNode ? -sign : sign;
    }
}
