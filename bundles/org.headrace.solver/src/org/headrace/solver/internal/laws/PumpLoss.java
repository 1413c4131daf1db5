package org.headrace.solver.internal.laws;

import org.headrace.hydraulics.PumpCurve;

/**
 * A pump at relative speed s, by the affinity laws: H = s²·H₁(Q/s). Backward flow, which only an unfinished iteration
 * can have, mirrors the curve.
 */
public record PumpLoss(PumpCurve curve, double speed) implements HeadLoss {
    @Override
    public double at(double flow) {
        double head = curve.head(Math.abs(flow) / speed);
        return -speed * speed * (flow >= 0 ? head : 2 * curve.head(0) - head);
    }

    @Override
    public double slope(double flow, double loss) {
        // A fitted curve is level or vertical at no flow.
        double rated = Math.max(Math.abs(flow) / speed, 1e-9 * curve.greatestFlow());
        return speed * Math.max(-curve.slope(rated), 1e-6 * curve.head(0) / curve.greatestFlow());
    }
}
