package org.headrace.model.results;

/**
 * A value that an analysis proposes for an input. The user applies all of a run's at once.
 *
 * @param property the name of an attribute of the element
 * @param value in SI, as a model file holds it
 */
public record Suggestion(String elementId, String property, String value) {}
