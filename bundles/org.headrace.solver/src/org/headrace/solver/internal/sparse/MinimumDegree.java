package org.headrace.solver.internal.sparse;

import java.util.Arrays;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff, An Approximate Minimum Degree Ordering
 * Algorithm). An eliminated vertex stays in the graph as a clique that stands for the fill among its neighbours, so no
 * list ever grows. Vertices with the same neighbours are merged and eliminated together.
 */
final class MinimumDegree {
    private final int[] start;
    private final int[] length;
    /** For each vertex, its neighbours and the cliques that it belongs to. */
    private final int[] lists;
    /** How many original vertices a vertex stands for; 0 once it is eliminated, merged or set aside. */
    private final int[] weight;

    private final int[][] cliqueMembers;
    private final int[] cliqueWeight;
    /** The weight of a clique outside the newest one; for a vertex, its degree outside the newest clique. */
    private final int[] outside;

    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] mark;
    private final int[] scratch;
    private final DegreeQueue queue;
    private final int[] order;
    private int ordered;
    private int toOrder;
    private int stamp;

    private MinimumDegree(Graph graph) {
        int size = graph.size();
        start = graph.start();
        length = graph.degree().clone();
        lists = graph.neighbours().clone();
        weight = new int[size];
        cliqueMembers = new int[size][];
        cliqueWeight = new int[size];
        outside = new int[size];
        nextMerged = new int[size];
        lastMerged = new int[size];
        mark = new int[size];
        scratch = new int[size];
        order = new int[size];
        queue = new DegreeQueue(size);
        toOrder = size;
        int hubDegree = Math.max(16, (int) (10 * Math.sqrt(size)));
        for (int v = 0; v < size; v++) {
            nextMerged[v] = -1;
            lastMerged[v] = v;
            if (length[v] > hubDegree) {
                // Rescanning a hub's list for each of its neighbours would take quadratic time, so it simply goes last.
                order[--toOrder] = v;
            } else {
                weight[v] = 1;
                queue.add(v, length[v]);
            }
        }
    }

    /** The vertices in the order of their elimination. */
    static int[] order(Graph graph) {
        MinimumDegree ordering = new MinimumDegree(graph);
        while (ordering.ordered < ordering.toOrder) {
            ordering.eliminate(ordering.queue.takeLeast());
        }
        return ordering.order;
    }

    private void eliminate(int pivot) {
        for (int v = pivot; v >= 0; v = nextMerged[v]) {
            order[ordered++] = v;
        }
        weight[pivot] = 0;
        int[] members = gatherClique(pivot);
        measureOverlaps(members);
        long[] byHash = new long[members.length];
        for (int i = 0; i < members.length; i++) {
            byHash[i] = (long) prune(members[i], pivot) << 32 | members[i];
        }
        cliqueMembers[pivot] = members;
        mergeTwins(byHash);
        for (int v : members) {
            if (weight[v] > 0) {
                int degree = Math.min(queue.degreeOf(v), outside[v]) + cliqueWeight[pivot] - weight[v];
                queue.add(v, Math.min(degree, toOrder - ordered - weight[v]));
            }
        }
    }

    /** The pivot's neighbours, direct and through its cliques, which the new clique absorbs. */
    private int[] gatherClique(int pivot) {
        stamp++;
        int count = 0;
        for (int p = start[pivot]; p < start[pivot] + length[pivot]; p++) {
            int entry = lists[p];
            if (cliqueMembers[entry] == null) {
                count = gather(entry, pivot, count);
            } else {
                for (int v : cliqueMembers[entry]) {
                    count = gather(v, pivot, count);
                }
                cliqueMembers[entry] = null;
            }
        }
        return Arrays.copyOf(scratch, count);
    }

    private int gather(int v, int pivot, int count) {
        if (weight[v] == 0 || mark[v] == stamp) {
            return count;
        }
        mark[v] = stamp;
        queue.remove(v);
        cliqueWeight[pivot] += weight[v];
        scratch[count] = v;
        return count + 1;
    }

    private void measureOverlaps(int[] members) {
        for (int v : members) {
            for (int p = start[v]; p < start[v] + length[v]; p++) {
                int clique = lists[p];
                if (cliqueMembers[clique] != null) {
                    if (mark[clique] != stamp) {
                        mark[clique] = stamp;
                        outside[clique] = cliqueWeight[clique];
                    }
                    outside[clique] -= weight[v];
                }
            }
        }
    }

    /** Replaces all that the new clique covers in a member's list by that clique, and returns a hash of the rest. */
    private int prune(int v, int pivot) {
        int end = start[v];
        int degree = 0;
        int hash = 0;
        for (int p = start[v]; p < start[v] + length[v]; p++) {
            int entry = lists[p];
            int adds = cliqueMembers[entry] != null ? outside[entry] : mark[entry] == stamp ? 0 : weight[entry];
            if (adds > 0) {
                degree += adds;
                hash += entry;
                lists[end++] = entry;
            } else {
                cliqueMembers[entry] = null;
            }
        }
        lists[end++] = pivot;
        length[v] = end - start[v];
        outside[v] = degree;
        return hash;
    }

    private void mergeTwins(long[] byHash) {
        Arrays.sort(byHash);
        for (int i = 0; i < byHash.length; i++) {
            int v = (int) byHash[i];
            for (int j = i + 1; weight[v] > 0 && j < byHash.length && byHash[j] >> 32 == byHash[i] >> 32; j++) {
                int twin = (int) byHash[j];
                if (weight[twin] > 0 && sameLists(v, twin)) {
                    weight[v] += weight[twin];
                    weight[twin] = 0;
                    nextMerged[lastMerged[v]] = twin;
                    lastMerged[v] = lastMerged[twin];
                }
            }
        }
    }

    private boolean sameLists(int a, int b) {
        if (length[a] != length[b]) {
            return false;
        }
        stamp++;
        for (int p = start[a]; p < start[a] + length[a]; p++) {
            mark[lists[p]] = stamp;
        }
        for (int p = start[b]; p < start[b] + length[b]; p++) {
            if (mark[lists[p]] != stamp) {
                return false;
            }
        }
        return true;
    }
}
