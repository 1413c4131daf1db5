package org.headrace.hydraulics;

/**
 * Allievi's formulas for a frictionless pipe whose opening changes evenly, as in Bundschu, Druckrohrleitungen, 1 to 5.
 *
 * @param velocity before closing, or after opening
 * @param head the static head on the opening
 */
public record WaterHammer(double length, double waveSpeed, double velocity, double head, double gravity) {
    /** a = 1/√(ρ·(1/K + c)), where c is the relative growth of the section for each Pa: D/(E·s) for a thin wall. */
    public static double waveSpeed(double bulkModulus, double density, double compliance) {
        return 1 / Math.sqrt(density * (1 / bulkModulus + compliance));
    }

    /** 2L/a. */
    public double roundTrip() {
        return 2 * length / waveSpeed;
    }

    /** a·v/g. */
    public double joukowsky() {
        return waveSpeed * velocity / gravity;
    }

    /** The rise at the end of the first round trip, equation 3. */
    public double firstPhaseRise(double time) {
        double peak = head + joukowsky();
        double m = peak + (time <= roundTrip() ? 0 : Math.pow(joukowsky() * (1 - roundTrip() / time), 2) / (2 * head));
        return m - head - Math.sqrt(m * m - peak * peak);
    }

    /** The rise that later round trips tend to: z² − z·(2 + n²) + 1 = 0. It cannot pass Joukowsky's. */
    public double limitRise(double time) {
        double n = length * velocity / (gravity * head * Math.max(time, roundTrip()));
        return Math.min(joukowsky(), head * (n * n / 2 + n * Math.sqrt(1 + n * n / 4)));
    }

    /** The greater of the two. */
    public double rise(double time) {
        return Math.max(firstPhaseRise(time), limitRise(time));
    }

    /** The drop on opening, equation 4. */
    public double drop(double time) {
        double n = Math.pow(joukowsky() * (time <= roundTrip() ? 1 : roundTrip() / time), 2) / (2 * head);
        return Math.sqrt(n * (2 * head + n)) - n;
    }
}
