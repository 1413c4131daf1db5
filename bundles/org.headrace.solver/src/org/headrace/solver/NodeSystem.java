package org.headrace.solver;

import org.headrace.solver.internal.sparse.SparseCholesky;

/** The linear equations of nodes that conductances join to each other and to ground. The order is found once, for any number of solutions. */
public final class NodeSystem {
    private final SparseCholesky matrix;

    /** An edge with a negative end is ignored. */
    public NodeSystem(int size, int[] from, int[] to) {
        matrix = new SparseCholesky(size, from, to);
    }

    /** Replaces the inflows by the heads. No conductance is negative, and every node has a way to ground. */
    public void solve(double[] edgeConductances, double[] toGround, double[] inflows) {
        matrix.factorise(edgeConductances, toGround);
        matrix.solve(inflows);
    }
}
