package org.headrace.solver;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.headrace.model.Link;
import org.headrace.model.Scheme;
import org.headrace.solver.internal.SchemeCircuit;
import org.headrace.solver.internal.SchemeNetwork;
import org.headrace.solver.internal.SchemeSolver;

/** A scheme at time 0 that is solved again and again with small changes. Each solution starts from the last, and ends the life of the last state. */
public final class SteadyProblem {
    private final SchemeNetwork model;
    private final SchemeSolver solver;

    /** Takes a scheme that has passed validation. */
    public SteadyProblem(Scheme scheme) throws NoSolutionException {
        model = new SchemeNetwork(scheme);
        solver = new SchemeSolver(model);
    }

    /** The laws, after the patterns and the controls on clocks and levels. Losses at branchings and controls on pressures come in only by {@link #solve}. */
    public Circuit circuit() {
        return new SchemeCircuit(model);
    }

    /** Reads the size, wall, fittings and curve of a link again, after they were changed in a copy of the scheme that the caller owns. */
    public void reread(Link link) {
        model.rebuild(model.indexOf(link));
    }

    /** From now on the link carries this flow, whatever head that takes. */
    public void impose(Link link, double flow) {
        model.impose(model.indexOf(link), flow);
    }

    /** See {@link SteadySolver#solve}. */
    public SteadyState solve(double accuracy, int iterationLimit, IProgressMonitor monitor) throws NoSolutionException {
        SubMonitor progress = monitor == null ? null : SubMonitor.convert(monitor);
        return solver.solve(accuracy, iterationLimit, false, iteration -> {
            if (progress != null) {
                progress.checkCanceled();
                progress.subTask("Iteration " + iteration);
                // The number of iterations is not known, so each takes a share of what is left.
                progress.setWorkRemaining(6).worked(1);
            }
        });
    }
}
