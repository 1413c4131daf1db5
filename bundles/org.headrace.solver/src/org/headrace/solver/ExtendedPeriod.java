package org.headrace.solver;

import java.util.List;
import java.util.function.Consumer;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Scheme;
import org.headrace.solver.internal.SchemeNetwork;
import org.headrace.solver.internal.Simulation;

/** Steady states one after another, while tanks fill and drain and patterns, controls and rules act. */
public final class ExtendedPeriod {
    /**
     * One state. It can be read only while the observer has it.
     *
     * @param time in whole seconds
     * @param span how long it lasts; 0 for the last
     * @param reported whether the time is one of the report step, or the end
     * @param actions what controls and rules have changed to bring it about
     */
    public record Moment(double time, double span, boolean reported, SteadyState state, List<Action> actions) {}

    /** A control or rule has changed a link. */
    public record Action(Element cause, Link link) {}

    private ExtendedPeriod() {}

    /**
     * Runs a scheme that has passed validation. A demand that is cut off is not met, and the run goes on.
     *
     * @param observer is given each state in turn, and may throw to cancel
     */
    public static void run(
            Scheme scheme, double duration, double reportStep, double accuracy, Consumer<Moment> observer)
            throws NoSolutionException {
        new Simulation(new SchemeNetwork(scheme), Math.round(duration), Math.max(1, Math.round(reportStep)))
                .run(accuracy, observer);
    }
}
