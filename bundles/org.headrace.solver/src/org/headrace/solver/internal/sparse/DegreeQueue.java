package org.headrace.solver.internal.sparse;

import java.util.Arrays;

/** Vertices in buckets by degree, so that adding, removing and finding the least take constant time. */
final class DegreeQueue {
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] degree;
    private int least;

    DegreeQueue(int size) {
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        degree = new int[size];
        Arrays.fill(first, -1);
    }

    void add(int vertex, int itsDegree) {
        degree[vertex] = itsDegree;
        previous[vertex] = -1;
        next[vertex] = first[itsDegree];
        if (next[vertex] >= 0) {
            previous[next[vertex]] = vertex;
        }
        first[itsDegree] = vertex;
        least = Math.min(least, itsDegree);
    }

    void remove(int vertex) {
        if (next[vertex] >= 0) {
            previous[next[vertex]] = previous[vertex];
        }
        if (previous[vertex] >= 0) {
            next[previous[vertex]] = next[vertex];
        } else {
            first[degree[vertex]] = next[vertex];
        }
    }

    int takeLeast() {
        while (first[least] < 0) {
            least++;
        }
        int vertex = first[least];
        remove(vertex);
        return vertex;
    }

    /** The degree with which the vertex was last added. */
    int degreeOf(int vertex) {
        return degree[vertex];
    }
}
