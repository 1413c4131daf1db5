package org.headrace.hydraulics;

/**
 * The liquid and the gravity that it is under.
 *
 * @param density in kg/m³
 * @param viscosity kinematic, in m²/s
 * @param gravity in m/s²
 */
public record Liquid(double density, double viscosity, double gravity) {
    /** Weight of a cubic metre, in N: the pressure of one metre of head. */
    public double specificWeight() {
        return density * gravity;
    }

    /** v²/2g, in m. */
    public double velocityHead(double velocity) {
        return velocity * velocity / (2 * gravity);
    }
}
