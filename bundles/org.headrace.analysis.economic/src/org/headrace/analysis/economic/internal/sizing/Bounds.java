package org.headrace.analysis.economic.internal.sizing;

import java.util.OptionalDouble;
import org.headrace.model.Junction;
import org.headrace.model.Pipe;
import org.headrace.model.query.Pipes;
import org.headrace.solver.SteadyState;

/** The limits that a design must keep. */
record Bounds(double leastHead, double greatestHead, double leastVelocity, double greatestVelocity) {
    /** One metre a second too much weighs like this many metres of head. */
    private static final double HEAD_FOR_VELOCITY = 10;
    /** For a demand that no water reaches. */
    private static final double DRY = 1000;

    /** A junction without a demand must only stay out of a vacuum. */
    double excess(SteadyState state, Junction junction, boolean supplies) {
        OptionalDouble head = state.head(junction);
        if (head.isEmpty()) {
            return supplies ? DRY : 0;
        }
        double pressure = head.getAsDouble() - junction.getElevation();
        return Math.max(
                0, Math.max((supplies ? leastHead : Math.min(0, leastHead)) - pressure, pressure - greatestHead));
    }

    double excess(SteadyState state, Pipe pipe) {
        double velocity = Math.abs(state.flow(pipe)) / Pipes.area(pipe);
        return HEAD_FOR_VELOCITY
                * Math.max(
                        0,
                        Math.max(
                                velocity - greatestVelocity,
                                leastVelocity > 0 && !state.state(pipe).isShut() ? leastVelocity - velocity : 0));
    }

    boolean limitsVelocity() {
        return leastVelocity > 0 || greatestVelocity < Double.POSITIVE_INFINITY;
    }

    static boolean supplies(Junction junction) {
        return junction.getDemands().stream().anyMatch(demand -> demand.getFlow() > 0);
    }
}
