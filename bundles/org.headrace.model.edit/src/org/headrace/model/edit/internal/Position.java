package org.headrace.model.edit.internal;

/** A place on the map, in m. */
public record Position(double x, double y) {}
