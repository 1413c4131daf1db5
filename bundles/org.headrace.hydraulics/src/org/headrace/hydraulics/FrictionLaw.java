package org.headrace.hydraulics;

/** A formula for pipe friction. {@link FrictionLaws} lists those that exist. */
public interface FrictionLaw {
    /** The number by which a law describes the pipe wall. Later releases add constants. */
    enum Coefficient {
        /** Equivalent sand roughness k, in m. */
        SAND_ROUGHNESS,
        /** Hazen-Williams C. */
        HAZEN_WILLIAMS_C,
        /** Manning's n, in s/m^(1/3). */
        MANNING_N,
        /** Kutter's m, in m^(1/2). */
        KUTTER_M,
        /** Bazin's γ, in m^(1/2). */
        BAZIN_GAMMA,
        /** Darcy's λ itself. */
        FRICTION_FACTOR,
        /** The law needs none. */
        NONE
    }

    /** The name by which model files refer to this law. */
    String id();

    /** The name that people read. */
    String label();

    /** The wall coefficient that this law needs. */
    Coefficient coefficient();

    /** The friction of a pipe of the given inner diameter in m and wall coefficient. */
    Friction friction(double diameter, double coefficient, Liquid liquid);
}
