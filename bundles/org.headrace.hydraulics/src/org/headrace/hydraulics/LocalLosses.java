package org.headrace.hydraulics;

import org.headrace.hydraulics.internal.Scale;

/**
 * Loss coefficients of fittings in turbulent flow. Angles are in degrees. The tables are those of Lang and Detert,
 * Hydraulik von Rohrsystemen, section 2.2, unless another source is named.
 */
public final class LocalLosses {
    private static final String ANGLE = "the angle";
    private static final String RADIUS = "radius over diameter";
    private static final Scale BEND_RADII = new Scale(RADIUS, 1, 2, 4, 6, 10);
    private static final Scale MITRE_ANGLES = new Scale(ANGLE, 22.5, 30, 45, 60, 90);

    private LocalLosses() {}

    /** An inlet rounded with a radius of so many diameters. */
    public static Zeta roundedInlet(double radius) {
        return new Scale(RADIUS, 0, 0.01, 0.02, 0.04, 0.06, 0.08, 0.12, 0.16, 0.20)
                .read(radius, 0.50, 0.43, 0.36, 0.26, 0.20, 0.15, 0.09, 0.06, 0.03);
    }

    /** An inlet with a chamfer of so many diameters' length. */
    public static Zeta chamferedInlet(double length, double angle) {
        return new Scale("length over diameter", 0.02, 0.05, 0.07, 0.10, 0.15, 0.60)
                .read(length, new Scale(ANGLE, 30, 60, 90, 120, 180), angle, new double[][] {
                    {0.43, 0.40, 0.41, 0.43, 0.5},
                    {0.36, 0.30, 0.33, 0.38, 0.5},
                    {0.30, 0.23, 0.28, 0.35, 0.5},
                    {0.25, 0.18, 0.25, 0.32, 0.5},
                    {0.20, 0.15, 0.23, 0.31, 0.5},
                    {0.13, 0.12, 0.21, 0.29, 0.5}
                });
    }

    /** A pipe that stands out of a wall; both lengths are in diameters. The table has reached its limits at its far edges. */
    public static Zeta protrudingInlet(double wall, double length) {
        return new Scale("wall over diameter", 0, 0.01, 0.02, 0.03, 0.04, 0.05)
                .read(
                        Math.min(wall, 0.05),
                        new Scale("length over diameter", 0, 0.01, 0.1, 0.2, 0.3, 0.5),
                        Math.min(length, 0.5),
                        new double[][] {
                            {0.5, 0.68, 0.86, 0.92, 0.97, 1.00},
                            {0.5, 0.57, 0.71, 0.78, 0.82, 0.86},
                            {0.5, 0.52, 0.60, 0.66, 0.69, 0.72},
                            {0.5, 0.51, 0.54, 0.57, 0.59, 0.61},
                            {0.5, 0.50, 0.50, 0.52, 0.52, 0.54},
                            {0.5, 0.5, 0.5, 0.5, 0.5, 0.5}
                        });
    }

    /** On the velocity in the narrow pipe: Borda-Carnot's (1 − a)², times Gibson's 2.6·sin(θ/2) for a cone up to 45°. */
    public static Zeta expansion(double areaRatio, double coneAngle) {
        return Zeta.of(
                Math.pow(1 - areaRatio, 2) * (coneAngle <= 45 ? 2.6 * Math.sin(Math.toRadians(coneAngle / 2)) : 1));
    }

    /** On the velocity in the narrow pipe. From 60° it rises to Idelchik's 0.5·(1 − a)^0.75 of a sudden contraction, which it never passes. */
    public static Zeta contraction(double areaRatio, double coneAngle) {
        double sudden = 0.5 * Math.pow(1 - areaRatio, 0.75);
        double cone = coneAngle <= 15 + 1e-9
                ? 0.09
                : coneAngle < 40 ? 0.04 : 0.06 + (sudden - 0.06) * Math.max(0, coneAngle - 60) / 120;
        return Zeta.of(Math.min(sudden, cone)).within(ANGLE, coneAngle, 15, 180);
    }

    /** A smooth bend with a radius of so many diameters. */
    public static Zeta smoothBend(double radius, double angle) {
        return BEND_RADII.read(radius, new Scale(ANGLE, 15, 22.5, 45, 60, 90), angle, new double[][] {
            {0.03, 0.045, 0.14, 0.19, 0.21},
            {0.03, 0.045, 0.09, 0.12, 0.14},
            {0.03, 0.045, 0.08, 0.10, 0.11},
            {0.03, 0.045, 0.075, 0.09, 0.09},
            {0.03, 0.045, 0.07, 0.07, 0.11}
        });
    }

    /** A rough bend. The table has 90° only; other angles are scaled like the smooth bend. */
    public static Zeta roughBend(double radius, double angle) {
        Zeta zeta = BEND_RADII
                .read(radius, 0.51, 0.30, 0.23, 0.18, 0.20)
                .times(smoothBend(radius, angle).value()
                        / smoothBend(radius, 90).value());
        return Math.abs(angle - 90) < 1e-6
                ? zeta
                : zeta.doubting("a rough bend is known at 90° only, and was scaled like a smooth one");
    }

    /** A bend of welded segments. */
    public static Zeta segmentedBend(double angle) {
        return new Scale(ANGLE, 15, 22.5, 30, 45, 60, 90).read(angle, 0.06, 0.08, 0.10, 0.15, 0.20, 0.25);
    }

    /** Bundschu, Druckrohrleitungen, 7 d: by the angle up to 30°, and by the radius from 60°. */
    public static Zeta bundschuBend(double radius, double angle) {
        Zeta slight = new Scale(ANGLE, 10, 20, 30).read(Math.min(angle, 30), 0.01, 0.03, 0.07);
        Zeta sharp = new Scale(RADIUS, 0.5, 1, 2, 3).read(radius, 2.0, 0.3, 0.15, 0.13);
        return angle <= 30 + 1e-9
                ? slight
                : new Zeta(
                        slight.value() + (sharp.value() - slight.value()) * Math.min(1, angle / 30 - 1),
                        sharp.doubts());
    }

    /** A smooth mitre. */
    public static Zeta smoothMitre(double angle) {
        return MITRE_ANGLES.read(angle, 0.07, 0.11, 0.24, 0.47, 1.13);
    }

    /** A rough mitre. */
    public static Zeta roughMitre(double angle) {
        return MITRE_ANGLES.read(angle, 0.11, 0.17, 0.32, 0.68, 1.27);
    }

    /** Weisbach's 0.9457·sin²δ + 2.047·sin⁴δ, with δ half the change of direction. */
    public static Zeta weisbachMitre(double angle) {
        double square = Math.pow(Math.sin(Math.toRadians(angle / 2)), 2);
        return Zeta.of(0.9457 * square + 2.047 * square * square);
    }

    /**
     * Grashof's integral of Weisbach's 0.124 + 3.104·(a/r)^3.5 for each right angle, with a the half width, on the
     * velocity at the start. Width and radius change evenly with the angle.
     */
    public static Zeta rectangularBend(double width, double radius, double lastWidth, double lastRadius, double angle) {
        int strips = 200;
        double sum = 0;
        for (int i = 0; i <= strips; i++) {
            double here = width + (lastWidth - width) * i / strips;
            double zeta = 0.124 + 3.104 * Math.pow(here / 2 / (radius + (lastRadius - radius) * i / strips), 3.5);
            // Simpson's weights.
            sum += (i == 0 || i == strips ? 1 : 2 + 2 * (i % 2)) * zeta * Math.pow(width / here, 2);
        }
        return Zeta.of(sum / (3 * strips) * angle / 90)
                .within("half width over radius", Math.max(width / radius, lastWidth / lastRadius) / 2, 0, 1);
    }

    /** Redtenbacher's h = 0.00035·(walls/exit area)·v², on the exit velocity. */
    public static Zeta channelFriction(double wallsOverExit, double gravity) {
        return Zeta.of(2 * gravity * 0.00035 * wallsOverExit);
    }

    /** Rümelin's h = c·v², on the velocity between the bars. */
    public static Zeta rack(double coefficient, double gravity) {
        return Zeta.of(2 * gravity * coefficient).within("the coefficient", coefficient, 0.01, 0.025);
    }

    /** A valve that loses 1 bar of water at a flow of kv, in m³/s, on the velocity in the given area. */
    public static Zeta valve(double kv, double area) {
        return Zeta.of(200 * Math.pow(area / kv, 2));
    }
}
