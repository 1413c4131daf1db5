package org.headrace.model.results;

import org.headrace.model.Element;
import org.headrace.model.query.Elements;

/**
 * How an analysis ended. Only a run that converged has values.
 *
 * @param elementId the id of the element at fault; empty if there is none
 * @param message a sentence for the user
 */
public record Outcome(Kind kind, String elementId, String message) {
    /** The three endings. */
    public enum Kind {
        /** The results meet the accuracy asked for. */
        CONVERGED,
        /** The method did not reach a solution. */
        NOT_CONVERGED,
        /** The scheme has no solution, or is not one that the analysis can handle. */
        REFUSED
    }

    /** Success, with a short summary such as the number of iterations. */
    public static Outcome converged(String summary) {
        return new Outcome(Kind.CONVERGED, "", summary);
    }

    /** No solution was reached. The text follows the name of the worst element and should say what to try. */
    public static Outcome notConverged(Element worst, String text) {
        return about(Kind.NOT_CONVERGED, worst, text);
    }

    /** The analysis cannot be done. The text follows the name of the element at fault, which may be the scheme. */
    public static Outcome refused(Element atFault, String cause) {
        return about(Kind.REFUSED, atFault, cause);
    }

    private static Outcome about(Kind kind, Element element, String text) {
        return new Outcome(kind, String.valueOf(element.getId()), Elements.describe(element) + ": " + text);
    }

    /** Whether there are results. */
    public boolean isConverged() {
        return kind == Kind.CONVERGED;
    }
}
