package org.headrace.analysis.structural.internal.wall;

import java.util.List;

/**
 * What a pipe needs.
 *
 * @param steps none for a pipe that is bought by its class
 * @param hoops NaN unless it is of wood
 * @param pressureClass NaN unless it is bought by its class, and one is enough
 */
record Design(Loads loads, List<Step> steps, double hoops, double pressureClass, String wallClass) {
    /** A stretch of one thickness, between shares of the pipe's length. */
    record Step(double from, double to, double thickness, double capacity, String governedBy) {}

    double thickest() {
        return steps.stream().mapToDouble(Step::thickness).max().orElse(0);
    }
}
