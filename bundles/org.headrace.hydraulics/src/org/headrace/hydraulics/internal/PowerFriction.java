package org.headrace.hydraulics.internal;

import org.headrace.hydraulics.Circle;
import org.headrace.hydraulics.Friction;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.units.Units;

/** Friction of the form J = r·Qⁿ. */
public record PowerFriction(double resistance, double power) implements Friction {
    private static final double FOOT = Units.FOOT.inSi();
    private static final double FLOW_POWER = 1.852;
    private static final double DIAMETER_POWER = 4.871;
    // 4.727 in feet and cubic feet a second; 10.667 in SI.
    private static final double HAZEN_WILLIAMS = 4.727 * Math.pow(FOOT, DIAMETER_POWER - 3 * FLOW_POWER);

    /** J = 10.667·Q^1.852 / (C^1.852·D^4.871). */
    public static Friction hazenWilliams(double diameter, double c) {
        return new PowerFriction(
                HAZEN_WILLIAMS / (Math.pow(c, FLOW_POWER) * Math.pow(diameter, DIAMETER_POWER)), FLOW_POWER);
    }

    /** J = (n·v)² / R^(4/3), with R = D/4. */
    public static Friction manning(double diameter, double n) {
        return new PowerFriction(Math.pow(n / Circle.area(diameter), 2) / Math.pow(diameter / 4, 4.0 / 3), 2);
    }

    /** J = (n·v/1.49)² / R^1.333, in feet. */
    public static Friction epanetManning(double diameter, double n) {
        return new PowerFriction(
                Math.pow(n / (1.49 * FOOT * Circle.area(diameter)), 2) / Math.pow(diameter / 4 / FOOT, 1.333), 2);
    }

    @Override
    public double gradient(double flow) {
        return resistance * Math.pow(flow, power);
    }

    @Override
    public double exponent(double flow, double gradient) {
        return power;
    }

    /** J = λ·v²/(2gD). */
    public static Friction darcy(double diameter, double lambda, Liquid liquid) {
        return new PowerFriction(lambda / diameter * liquid.velocityHead(1 / Circle.area(diameter)), 2);
    }

    /** v = C·√(R·J). */
    public static Friction chezy(double diameter, double c) {
        return new PowerFriction(4 / diameter / Math.pow(c * Circle.area(diameter), 2), 2);
    }

    /** J = 32·ν·v/(g·D²). */
    public static Friction laminar(double diameter, Liquid liquid) {
        return new PowerFriction(
                32 * liquid.viscosity() / (liquid.gravity() * diameter * diameter * Circle.area(diameter)), 1);
    }
}
