package org.headrace.analysis;

import org.headrace.model.Element;
import org.headrace.model.results.Outcome;

/** Ends an analysis without results. The runner turns it into the outcome. */
public class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    /** Takes its message from the outcome. */
    public Refusal(Outcome outcome) {
        super(outcome.message());
        this.outcome = outcome;
    }

    /** The cause follows the name of the element at fault. */
    public Refusal(Element atFault, String cause) {
        this(Outcome.refused(atFault, cause));
    }

    /** The element at fault and the cause. */
    public final Outcome outcome() {
        return outcome;
    }
}
