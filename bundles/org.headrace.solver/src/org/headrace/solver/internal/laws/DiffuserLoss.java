package org.headrace.solver.internal.laws;

import org.headrace.hydraulics.Diffuser;

/** The head that a diffuser needs. Below a negligible head it is a straight line, and backward flow mirrors it. */
public final class DiffuserLoss implements HeadLoss {
    private final Diffuser diffuser;
    private final Diffuser.State creeping;

    public DiffuserLoss(Diffuser diffuser) {
        this.diffuser = diffuser;
        creeping = diffuser.march(1e-5);
    }

    @Override
    public double at(double flow) {
        return Math.abs(flow) <= creeping.flow()
                ? creeping.head() * flow / creeping.flow()
                : Math.copySign(diffuser.at(Math.abs(flow)).head(), flow);
    }

    @Override
    public double slope(double flow, double loss) {
        return Math.abs(flow) <= creeping.flow() ? creeping.head() / creeping.flow() : 2 * loss / flow;
    }
}
