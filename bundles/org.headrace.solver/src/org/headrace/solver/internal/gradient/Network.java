package org.headrace.solver.internal.gradient;

/**
 * A network as arrays.
 *
 * @param fixedHead by node; NaN where the head is unknown
 * @param demand by node, the given flow that leaves there
 * @param from by branch, its first node
 * @param to by branch, its second node
 * @param branches their behaviour, which controls may replace between two solutions
 */
public record Network(double[] fixedHead, double[] demand, int[] from, int[] to, Branch[] branches) {
    public int nodeCount() {
        return fixedHead.length;
    }

    public int branchCount() {
        return from.length;
    }

    public boolean isFixed(int node) {
        return !Double.isNaN(fixedHead[node]);
    }

    /** The node whose head a regulator holds. */
    int heldBy(int branch) {
        return branches[branch].regulation() == Branch.Regulation.REDUCING ? to[branch] : from[branch];
    }
}
