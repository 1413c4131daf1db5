package org.headrace.model.query;

import java.util.List;
import org.headrace.hydraulics.Circle;
import org.headrace.model.CurvePoint;
import org.headrace.model.Tank;

/** The volume of a valid tank. Depths are above its floor. */
public final class Tanks {
    private Tanks() {}

    /** In m³. */
    public static double volume(Tank tank, double depth) {
        if (tank.getVolumeCurve() != null) {
            return Curves.held(tank.getVolumeCurve(), depth);
        }
        double area = Circle.area(tank.getDiameter());
        return (tank.getMinimumVolume() > 0 ? tank.getMinimumVolume() : area * tank.getMinimumLevel())
                + area * (depth - tank.getMinimumLevel());
    }

    /** The depth that holds a volume between the least and the greatest. */
    public static double depth(Tank tank, double volume) {
        if (tank.getVolumeCurve() == null) {
            return tank.getMinimumLevel()
                    + (volume - volume(tank, tank.getMinimumLevel())) / Circle.area(tank.getDiameter());
        }
        List<CurvePoint> points = tank.getVolumeCurve().getPoints();
        int i = 1;
        while (i < points.size() - 1 && points.get(i).getY() < volume) {
            i++;
        }
        CurvePoint below = points.get(i - 1);
        double gain = points.get(i).getY() - below.getY();
        return below.getX()
                + (gain == 0
                        ? 0
                        : (volume - below.getY()) / gain * (points.get(i).getX() - below.getX()));
    }
}
