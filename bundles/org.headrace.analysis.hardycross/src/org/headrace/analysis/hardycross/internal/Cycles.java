package org.headrace.analysis.hardycross.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds independent loops. A loop converges fast when it shares little resistance with others, so the branches are laid one by one from the least
 * resistance up, and each that closes a loop takes the way of least resistance over those already laid.
 */
final class Cycles {
    private final Graph graph;
    private final double[] resistance;
    private final BitSet laid = new BitSet();
    private final int[] root;

    private Cycles(Graph graph, double[] resistance) {
        this.graph = graph;
        this.resistance = resistance;
        root = IntStream.rangeClosed(0, graph.ground).toArray();
    }

    static List<Cycle> find(Graph graph, IntPredicate free, double[] resistance) {
        Cycles finder = new Cycles(graph, resistance);
        List<Cycle> cycles = new ArrayList<>();
        for (int k : IntStream.range(0, resistance.length)
                .filter(free)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> resistance[k]))
                .toList()) {
            int one = finder.root(graph.from[k]);
            int other = finder.root(graph.to[k]);
            if (one == other) {
                cycles.add(finder.close(k));
            }
            finder.root[one] = other;
            finder.laid.set(k);
        }
        return cycles;
    }

    private int root(int node) {
        int at = node;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }

    /** Dijkstra's method, from the first node of the branch round to its second. */
    private Cycle close(int chord) {
        record Reached(int node, int by, double cost) {}
        Map<Integer, Integer> cameBy = new HashMap<>();
        Queue<Reached> waiting = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        waiting.add(new Reached(graph.from[chord], chord, 0));
        while (!cameBy.containsKey(graph.to[chord])) {
            Reached next = waiting.remove();
            if (cameBy.putIfAbsent(next.node(), next.by()) == null) {
                IntStream.of(graph.branches[next.node()])
                        .filter(laid::get)
                        .forEach(k -> waiting.add(new Reached(
                                graph.other(k, next.node()),
                                k,
                                next.cost() + resistance[k] + 1e-3 * resistance[chord])));
            }
        }
        IntStream.Builder branches = IntStream.builder().add(chord);
        IntStream.Builder signs = IntStream.builder().add(1);
        for (int at = graph.to[chord]; at != graph.from[chord]; ) {
            int k = cameBy.get(at);
            branches.add(k);
            signs.add(graph.from[k] == at ? 1 : -1);
            at = graph.other(k, at);
        }
        return new Cycle(branches.build().toArray(), signs.build().toArray());
    }
}
