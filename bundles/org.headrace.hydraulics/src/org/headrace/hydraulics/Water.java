package org.headrace.hydraulics;

import java.util.Arrays;

/** Fresh water at atmospheric pressure from 0 to 100 °C, interpolated in the IAPWS values. */
public final class Water {
    private static final double[] CELSIUS = {0, 5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100};
    private static final Polyline DENSITY = logarithms(
            999.84, 999.97, 999.70, 999.10, 998.21, 997.05, 995.65, 992.22, 988.04, 983.20, 977.76, 971.79, 965.31,
            958.35);
    private static final Polyline MILLIPASCAL_SECONDS = logarithms(
            1.792, 1.518, 1.306, 1.138, 1.002, 0.8900, 0.7972, 0.6527, 0.5465, 0.4660, 0.4035, 0.3540, 0.3142, 0.2816);
    private static final Polyline VAPOUR = logarithms(
            611.2, 872.6, 1228, 1706, 2339, 3170, 4247, 7385, 12_352, 19_946, 31_201, 47_414, 70_182, 101_418);

    private Water() {}

    private static Polyline logarithms(double... values) {
        return new Polyline(CELSIUS, Arrays.stream(values).map(Math::log).toArray());
    }

    /** Water at a temperature in °C. */
    public static Liquid at(double celsius, double gravity) {
        double density = Math.exp(DENSITY.at(celsius));
        return new Liquid(density, 1e-3 * Math.exp(MILLIPASCAL_SECONDS.at(celsius)) / density, gravity);
    }

    /** In Pa. */
    public static double vapourPressure(double celsius) {
        return Math.exp(VAPOUR.at(celsius));
    }
}
