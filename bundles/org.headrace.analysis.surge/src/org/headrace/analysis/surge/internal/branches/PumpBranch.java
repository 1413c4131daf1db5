package org.headrace.analysis.surge.internal.branches;

import java.util.List;
import org.headrace.analysis.surge.internal.SurgeQuantities;
import org.headrace.analysis.surge.internal.events.Manoeuvre;
import org.headrace.analysis.surge.internal.events.Schedule;
import org.headrace.hydraulics.PumpCurve;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.EventKind;
import org.headrace.model.Pump;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/**
 * A pump behind an ideal check valve, by the affinity laws. Beyond its curve's flow of no head it is a resistance, H = c·(α²·Q₀² − Q²). Without
 * power it slows by I·dω/dt = −T, with T/T₁ = (α² + α·Q/Q₁)/2, which is half the duty's torque at no flow, as in a radial pump.
 */
public final class PumpBranch extends Branch {
    private final PumpCurve curve;
    private final double freeFlow;
    private final double resistance;
    private final Schedule speeds;
    private final double step;
    private final double dutyFlow;
    /** I·ω²/P at the rated speed. */
    private final double runDownTime;

    private double speed;
    private double timeOffCurve = Double.NaN;

    public PumpBranch(Pump pump, int from, int to, double flow, Rotor rotor, Schedule speeds, double step) {
        super(pump, from, to, flow);
        this.speeds = speeds;
        this.step = step;
        curve = rotor.curve();
        dutyFlow = rotor.dutyFlow();
        runDownTime = rotor.runDownTime();
        speed = speeds.at(0);
        double low = 0;
        double high = curve.greatestFlow();
        while (curve.head(high) > 0) {
            high *= 2;
        }
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (curve.head(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        freeFlow = high;
        resistance = curve.head(0) / (freeFlow * freeFlow);
        least = 0;
    }

    /** What a pump does at its rated speed. */
    public record Rotor(PumpCurve curve, double dutyFlow, double runDownTime) {}

    @Override
    void prepare(double time) {
        speeds.follow(speed);
        double scheduled = speeds.at(time);
        Manoeuvre event = speeds.current();
        if (event != null && event.kind() == EventKind.TRIP && event.duration() == 0) {
            // The exact solution for a flow that stands still during the step.
            double span = Math.min(step, time - event.start()) / (2 * runDownTime);
            double c = Math.max(1e-9, flow / dutyFlow);
            speed = c * speed * Math.exp(-c * span) / (c - speed * Math.expm1(-c * span));
            speeds.follow(speed);
        } else {
            speed = scheduled;
        }
        least = 0;
        greatest = speed == 0 && event == null ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    double loss(double q) {
        if (q <= 0) {
            return -speed * speed * curve.head(0) - resistance * q * q;
        }
        return q >= speed * freeFlow
                ? resistance * (q * q - Math.pow(speed * freeFlow, 2))
                : -speed * speed * curve.head(q / speed);
    }

    @Override
    double slope(double q) {
        return Math.max(
                1e-5 * resistance * freeFlow,
                q <= 0 || q >= speed * freeFlow ? 2 * resistance * Math.abs(q) : -speed * curve.slope(q / speed));
    }

    @Override
    void commit(double time, double drop) {
        if (Double.isNaN(timeOffCurve)
                && flow > 1e-9
                && (flow > speed * Math.min(freeFlow, curve.greatestFlow()) || flow < speed * curve.leastFlow())) {
            timeOffCurve = time;
        }
    }

    @Override
    public List<Dial> dials() {
        return List.of(
                new Dial(SurgeQuantities.SPEED, SurgeQuantities.MAX_SPEED, SurgeQuantities.MIN_SPEED, () -> speed));
    }

    @Override
    public List<Finding> findings(UnitSystem units) {
        return Double.isNaN(timeOffCurve)
                ? List.of()
                : List.of(Finding.on(
                        Severity.WARNING,
                        element,
                        "it leaves the range of its curve at " + units.format(timeOffCurve, Dimension.TIME)
                                + ". From there on, its head and torque are estimates."));
    }
}
