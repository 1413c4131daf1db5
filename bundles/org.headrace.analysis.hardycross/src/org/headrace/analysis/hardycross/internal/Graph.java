package org.headrace.analysis.hardycross.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.solver.Circuit;

/** The circuit with all fixed heads merged into one node, the ground. A way between two of them is then a loop like any other. */
final class Graph {
    final Circuit circuit;
    final int ground;
    final int[] from;
    final int[] to;
    /** By node, its branches. */
    final int[][] branches;
    /** By branch, the fixed head at its first node less that at its second, with 0 for a free node. */
    final double[] drive;

    Graph(Circuit circuit) {
        this.circuit = circuit;
        ground = circuit.nodeCount();
        from = IntStream.range(0, circuit.branchCount())
                .map(k -> merged(circuit.from(k)))
                .toArray();
        to = IntStream.range(0, from.length).map(k -> merged(circuit.to(k))).toArray();
        drive = IntStream.range(0, from.length)
                .mapToDouble(k -> (from[k] == ground ? circuit.fixedHead(circuit.from(k)) : 0)
                        - (to[k] == ground ? circuit.fixedHead(circuit.to(k)) : 0))
                .toArray();
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(ground + 1L).toList();
        for (int k = 0; k < from.length; k++) {
            if (from[k] != to[k]) {
                lists.get(from[k]).add(k);
                lists.get(to[k]).add(k);
            }
        }
        branches = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    private int merged(int node) {
        return Double.isNaN(circuit.fixedHead(node)) ? node : ground;
    }

    int other(int branch, int node) {
        return from[branch] + to[branch] - node;
    }

    boolean isGiven(int branch) {
        return circuit.leastFlow(branch) == circuit.greatestFlow(branch);
    }
}
