package org.headrace.model.query;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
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

    /** The flow coefficient of a valve over that of the open one. Without a curve, it is the opening. */
    public static double relativeCoefficient(Curve characteristic, double opening) {
        return opening == 0 || opening == 1
                ? opening
                : characteristic(characteristic).applyAsDouble(opening);
    }

    /** The same as a function, for many openings. */
    public static DoubleUnaryOperator characteristic(Curve characteristic) {
        if (characteristic == null) {
            return opening -> opening;
        }
        TreeMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0, 1.0, 1.0));
        characteristic.getPoints().forEach(point -> points.put(point.getX(), point.getY()));
        Polyline line = new Polyline(
                points.keySet().stream().mapToDouble(x -> x).toArray(),
                points.values().stream().mapToDouble(y -> y).toArray());
        return opening -> opening == 0 || opening == 1 ? opening : line.at(opening);
    }

    /** Whether a value lies between the first and the last point. */
    public static boolean covers(Curve curve, double x) {
        return x >= curve.getPoints().get(0).getX()
                && x <= curve.getPoints().get(curve.getPoints().size() - 1).getX();
    }

    /** The value at x, held at that of the first or last point beyond them. */
    public static double held(Curve curve, double x) {
        double[] xs = xs(curve);
        return polyline(curve).at(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
    }
}
