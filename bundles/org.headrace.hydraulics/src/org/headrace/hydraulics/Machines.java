package org.headrace.hydraulics;

/** Specific speed and the choice of a turbine, after Lang and Detert, Hydraulik von Rohrsystemen, chapter 3. */
public final class Machines {
    /** Sigloch's ranges of specific speed and head, from their table 3.2. */
    public enum TurbineType {
        /** A free jet on buckets. */
        PELTON(1, 15, 100, 2000),
        /** Radial to mixed flow. */
        FRANCIS(20, 160, 10, 700),
        /** Axial flow. */
        KAPLAN(90, 560, 2, 80);

        private final double slowest;
        private final double fastest;
        private final double lowest;
        private final double highest;

        TurbineType(double slowest, double fastest, double lowest, double highest) {
            this.slowest = slowest;
            this.fastest = fastest;
            this.lowest = lowest;
            this.highest = highest;
        }

        /** Whether it is built for a specific speed and a head in m. */
        public boolean suits(double specificSpeed, double head) {
            return specificSpeed >= slowest && specificSpeed <= fastest && head >= lowest && head <= highest;
        }
    }

    private Machines() {}

    /** n·√Q/H^0.75 with n in rpm, as it is usually stated; the arguments are in SI. */
    public static double specificSpeed(double revolutionsPerSecond, double flow, double head) {
        return 60 * revolutionsPerSecond * Math.sqrt(flow) / Math.pow(head, 0.75);
    }
}
