package org.headrace.model.query;

import org.headrace.hydraulics.Polyline;
import org.headrace.hydraulics.PumpCurve;
import org.headrace.model.Curve;
import org.headrace.model.CurvePoint;
import org.headrace.model.Pattern;
import org.headrace.model.Scheme;

/** Evaluates the curves and patterns of a valid scheme. */
public final class Curves {
    private Curves() {}

    /** The curve as straight lines through its points. */
    public static Polyline polyline(Curve curve) {
        return new Polyline(xs(curve), ys(curve));
    }

    /** The curve as the head of a pump; see {@link PumpCurve#through}. */
    public static PumpCurve pumpCurve(Curve curve) {
        return PumpCurve.through(xs(curve), ys(curve));
    }

    /** The factor of a pattern at a time in seconds since the start; 1 for a null pattern. */
    public static double factor(Scheme scheme, Pattern pattern, double time) {
        if (pattern == null) {
            return 1;
        }
        long period = (long) ((time + scheme.getPatternStart()) / scheme.getPatternStep());
        return pattern.getFactors()
                .get(Math.floorMod(period, pattern.getFactors().size()));
    }

    private static double[] xs(Curve curve) {
        return curve.getPoints().stream().mapToDouble(CurvePoint::getX).toArray();
    }

    private static double[] ys(Curve curve) {
        return curve.getPoints().stream().mapToDouble(CurvePoint::getY).toArray();
    }
}
