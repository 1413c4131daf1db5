package org.headrace.model.internal.rules;

import java.util.List;
import org.headrace.model.Curve;
import org.headrace.model.CurveKind;
import org.headrace.model.CurvePoint;
import org.headrace.model.Scheme;
import org.headrace.model.query.Curves;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** A pump curve falls, and no curve of loss or volume does. Otherwise a network could have several solutions. */
public final class CurveShapeRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        for (Curve curve : scheme.getCurves()) {
            try {
                if (curve.getKind() == CurveKind.PUMP_HEAD) {
                    Curves.pumpCurve(curve);
                } else if (curve.getKind() == CurveKind.EFFICIENCY || curve.getKind() == CurveKind.NPSH) {
                    Curves.polyline(curve);
                    if (curve.getPoints().stream()
                            .anyMatch(point ->
                                    point.getY() < 0 || curve.getKind() == CurveKind.EFFICIENCY && point.getY() > 1)) {
                        report.error(curve, "one of its values is negative, or an efficiency above 100 %.");
                    }
                } else {
                    Curves.polyline(curve);
                    checkRising(curve, report);
                }
            } catch (IllegalArgumentException e) {
                report.error(curve, e.getMessage() + ".");
            }
        }
    }

    private static void checkRising(Curve curve, Report report) {
        List<CurvePoint> points = curve.getPoints();
        if (points.get(0).getX() < 0 || points.get(0).getY() < 0) {
            report.error(curve, "its first point has a negative value.");
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).getY() < points.get(i - 1).getY()) {
                report.error(curve, "it falls from point " + i + " to point " + (i + 1) + ".");
            }
        }
        CurvePoint last = points.get(points.size() - 1);
        if ((curve.getKind() == CurveKind.VALVE_CHARACTERISTIC || curve.getKind() == CurveKind.MANOEUVRE)
                && (last.getX() > 1 || last.getY() > 1)) {
            report.error(curve, "its last point lies above 100 %.");
        }
    }
}
