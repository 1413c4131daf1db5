package org.headrace.solver;

import org.headrace.analysis.Refusal;
import org.headrace.model.results.Outcome;

/** A scheme has no steady state, or it was not found. An analysis may let it pass. */
public final class NoSolutionException extends Refusal {
    private static final long serialVersionUID = 1;

    /** Takes its message from the outcome. */
    public NoSolutionException(Outcome outcome) {
        super(outcome);
    }
}
