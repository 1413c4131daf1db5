package org.headrace.hydraulics;

/** The regimes of pipe flow. Nikuradse's limits of 5 and 70 for the Reynolds number of the roughness part the turbulent ones. */
public enum Regime {
    /** Below a Reynolds number of 2320. */
    LAMINAR,
    /** The roughness lies within the viscous layer. */
    SMOOTH,
    /** Both viscosity and roughness count. */
    TRANSITIONAL,
    /** Viscosity no longer counts. */
    ROUGH;

    /** Re·(k/D)·√(λ/8). */
    public static double roughnessReynolds(double reynolds, double lambda, double relativeRoughness) {
        return reynolds * relativeRoughness * Math.sqrt(lambda / 8);
    }

    /** The regime of a flow. */
    public static Regime of(double reynolds, double lambda, double relativeRoughness) {
        double own = roughnessReynolds(reynolds, lambda, relativeRoughness);
        return reynolds < 2320 ? LAMINAR : own < 5 ? SMOOTH : own <= 70 ? TRANSITIONAL : ROUGH;
    }
}
