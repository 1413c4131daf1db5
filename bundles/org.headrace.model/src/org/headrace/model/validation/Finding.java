package org.headrace.model.validation;

import org.headrace.model.Element;
import org.headrace.model.query.Elements;

/**
 * Something that a rule or an analysis has to say about an element.
 *
 * @param elementId the id of the element, or of the scheme for a finding about the whole
 * @param message a sentence that names the element and the cause
 */
public record Finding(Severity severity, String elementId, String message) {
    /** A finding whose message is the element's kind and name, a colon and the text. */
    public static Finding on(Severity severity, Element element, String text) {
        return new Finding(severity, String.valueOf(element.getId()), Elements.describe(element) + ": " + text);
    }

    /** Whether the severity is {@link Severity#ERROR}. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
