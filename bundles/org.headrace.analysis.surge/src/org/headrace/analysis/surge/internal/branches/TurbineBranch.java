package org.headrace.analysis.surge.internal.branches;

import java.util.List;
import org.headrace.analysis.surge.internal.SurgeQuantities;
import org.headrace.analysis.surge.internal.events.Manoeuvre;
import org.headrace.analysis.surge.internal.events.Schedule;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.EventKind;
import org.headrace.model.Turbine;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/**
 * A turbine as an orifice, Q = τ·f·√(H/R). With the unit speed u = α/√(H/H₁), the factor f goes linearly from 1 to its value at runaway, and the
 * torque to nothing. The grid holds the speed until the load is rejected.
 */
public final class TurbineBranch extends Branch {
    /**
     * The rotating parts at the steady state.
     *
     * @param startingTime I·ω²/P; infinite if it is not known
     * @param deflectorTime infinite without a deflector
     */
    public record Rotor(
            double head, double startingTime, double runawaySpeed, double runawayFlow, double deflectorTime) {}

    private final double resistance;
    private final Schedule openings;
    private final Rotor rotor;
    private final double step;
    private final double steadyFlow;
    private double speed = 1;
    private double head;
    private double now;
    private double timeOffCurve = Double.NaN;

    public TurbineBranch(
            Turbine turbine,
            int from,
            int to,
            double flow,
            double resistance,
            Schedule openings,
            Rotor rotor,
            double step) {
        super(turbine, from, to, flow);
        this.resistance = resistance;
        this.openings = openings;
        this.rotor = rotor;
        this.step = step;
        steadyFlow = flow;
        head = rotor.head();
    }

    @Override
    void prepare(double time) {
        double opening = openings.at(time);
        Manoeuvre event = openings.current();
        double root = Math.sqrt(Math.max(1e-4, head / rotor.head()));
        double towardsRunaway = (speed / root - 1) / (rotor.runawaySpeed() - 1);
        double rejected = event != null && event.kind() == EventKind.REJECT ? event.start() : Double.NaN;
        boolean free = !Double.isNaN(rejected) && steadyFlow > 0;
        if (free) {
            double jet = Math.max(0, 1 - (time - step / 2 - rejected) / rotor.deflectorTime());
            speed += step / rotor.startingTime() * jet * flow / steadyFlow * root * (1 - towardsRunaway);
        }
        // At a held speed the plain orifice law is kept, so that closing agrees with Allievi's theory.
        double factor = free && speed != 1
                ? Math.max(0.05, 1 + (rotor.runawayFlow() - 1) * (speed - 1) / (rotor.runawaySpeed() - 1))
                : 1;
        if (Double.isNaN(timeOffCurve) && opening > 0 && time > 0 && (head <= 0 || free && towardsRunaway > 1.02)) {
            timeOffCurve = time;
        }
        now = opening < 1e-7 ? 0 : resistance / Math.pow(opening * factor, 2);
        greatest = opening < 1e-7 ? 0 : Double.POSITIVE_INFINITY;
        least = 0;
    }

    @Override
    double loss(double q) {
        return now * q * Math.abs(q) + NO_RESISTANCE * q;
    }

    @Override
    double slope(double q) {
        return 2 * now * Math.abs(q) + NO_RESISTANCE;
    }

    @Override
    void commit(double time, double drop) {
        head = drop;
    }

    @Override
    public List<Dial> dials() {
        return Double.isInfinite(rotor.startingTime())
                ? List.of()
                : List.of(new Dial(SurgeQuantities.SPEED, SurgeQuantities.MAX_SPEED, null, () -> speed));
    }

    @Override
    public List<Finding> findings(UnitSystem units) {
        return Double.isNaN(timeOffCurve)
                ? List.of()
                : List.of(Finding.on(
                        Severity.WARNING,
                        element,
                        "at " + units.format(timeOffCurve, Dimension.TIME)
                                + " it passes its runaway speed or loses its head, which its law does not cover."));
    }
}
