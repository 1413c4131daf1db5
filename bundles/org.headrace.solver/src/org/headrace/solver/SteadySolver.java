package org.headrace.solver;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.headrace.model.Scheme;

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
        return new SteadyProblem(scheme).solve(accuracy, iterationLimit, monitor);
    }
}
