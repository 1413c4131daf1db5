package org.headrace.solver;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Outcome;
import org.headrace.solver.internal.SchemeNetwork;
import org.headrace.solver.internal.SteadySolution;

/** Finds the steady state of a scheme by the global gradient method. */
public final class SteadySolver {
    /** The accuracy that holds unless the user asks for another. */
    public static final double DEFAULT_ACCURACY = 1e-6;

    /** Far more iterations than a sound network needs. */
    public static final int DEFAULT_ITERATION_LIMIT = 500;

    private SteadySolver() {}

    /**
     * Solves a scheme that has passed validation. The scheme is only read.
     *
     * @param accuracy the sum of the last flow corrections over the sum of the flows
     * @param monitor may be null
     * @throws OperationCanceledException if the monitor is cancelled
     */
    public static SteadyState solve(Scheme scheme, double accuracy, int iterationLimit, IProgressMonitor monitor)
            throws NoSolutionException {
        if (Schemes.links(scheme).isEmpty()) {
            throw new NoSolutionException(Outcome.refused(scheme, "it has no links, so there is nothing to solve."));
        }
        SubMonitor progress = SubMonitor.convert(monitor);
        return new SteadySolution(new SchemeNetwork(scheme), accuracy, iterationLimit, iteration -> {
            progress.checkCanceled();
            progress.subTask("Iteration " + iteration);
            // The number of iterations is not known, so each takes a share of what is left.
            progress.setWorkRemaining(6).worked(1);
        });
    }
}
