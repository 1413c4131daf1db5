package org.headrace.solver;

import org.headrace.model.results.Outcome;

/** A scheme has no steady state, or it was not found. */
public final class NoSolutionException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    /** Takes its message from the outcome. */
    public NoSolutionException(Outcome outcome) {
        super(outcome.message());
        this.outcome = outcome;
    }

    /** The element at fault and the cause, ready for an analysis to return. */
    public Outcome outcome() {
        return outcome;
    }
}
