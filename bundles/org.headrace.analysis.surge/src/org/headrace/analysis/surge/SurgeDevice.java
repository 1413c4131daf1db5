package org.headrace.analysis.surge;

import java.util.List;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.validation.Finding;

/** Takes water from one node during one run. Its flow, in m³/s, is positive into the device. */
public interface SurgeDevice {
    /** The head at the node at which it takes this flow at the end of the present step. It must rise with the flow. */
    double headAt(double flow);

    /** The derivative of that, above zero. */
    double slopeAt(double flow);

    /** The least flow of the present step; 0 for a device that gives nothing back. */
    default double leastFlow() {
        return Double.NEGATIVE_INFINITY;
    }

    /** The greatest flow of the present step; 0 for one that is shut. */
    default double greatestFlow() {
        return Double.POSITIVE_INFINITY;
    }

    /** Takes note of the solution of the step that ends at this time. */
    default void advance(double time, double flow, double head) {}

    /** What the user should know after the run. */
    default List<Finding> findings(UnitSystem units) {
        return List.of();
    }
}
