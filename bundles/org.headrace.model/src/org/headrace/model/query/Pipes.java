package org.headrace.model.query;

import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Friction;
import org.headrace.hydraulics.FrictionLaw;
import org.headrace.hydraulics.Liquid;
import org.headrace.model.CrossSection;
import org.headrace.model.Pipe;

/** The cross-section and the friction of a pipe. */
public final class Pipes {
    private Pipes() {}

    /** In m². */
    public static double area(Pipe pipe) {
        return switch (pipe.getSection()) {
            case CIRCLE -> Circle.area(pipe.getDiameter());
            case RECTANGLE -> pipe.getWidth() * pipe.getHeight();
            case OTHER -> pipe.getArea();
        };
    }

    /** Four times the hydraulic radius. */
    public static double hydraulicDiameter(Pipe pipe) {
        if (pipe.getSection() == CrossSection.CIRCLE) {
            return pipe.getDiameter();
        }
        double perimeter = pipe.getSection() == CrossSection.RECTANGLE
                ? 2 * (pipe.getWidth() + pipe.getHeight())
                : pipe.getPerimeter();
        return perimeter > 0 ? 4 * area(pipe) / perimeter : 0;
    }

    /** That of the circle with the same area. */
    public static double equalAreaDiameter(Pipe pipe) {
        return pipe.getSection() == CrossSection.CIRCLE
                ? pipe.getDiameter()
                : Math.sqrt(Math.max(0, area(pipe)) / Circle.area(1));
    }

    /** The friction of a valid pipe, by its own law and wall. */
    public static Friction friction(Pipe pipe, Liquid liquid) {
        FrictionLaw law = Schemes.frictionLaw(pipe).orElseThrow();
        return friction(pipe, law, Schemes.wallCoefficient(pipe, law), liquid);
    }

    /** Its friction by any law. Another section loses what a circle of its hydraulic diameter does at the same velocity. */
    public static Friction friction(Pipe pipe, FrictionLaw law, double coefficient, Liquid liquid) {
        Friction circular = law.friction(hydraulicDiameter(pipe), coefficient, liquid);
        return pipe.getSection() == CrossSection.CIRCLE
                ? circular
                : new Scaled(circular, Circle.area(hydraulicDiameter(pipe)) / area(pipe));
    }

    private record Scaled(Friction circular, double factor) implements Friction {
        @Override
        public double gradient(double flow) {
            return circular.gradient(flow * factor);
        }

        @Override
        public double exponent(double flow, double gradient) {
            return circular.exponent(flow * factor, gradient);
        }
    }
}
