package org.headrace.model.query;

import java.util.OptionalDouble;
import org.headrace.hydraulics.WaterHammer;
import org.headrace.model.CrossSection;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.WallMaterial;

/** The elastic properties of a pipe's wall. */
public final class Walls {
    private Walls() {}

    /** In Pa: the pipe's own, or a usual value for its material. That of plastics is the short-term one. */
    public static double modulus(Pipe pipe) {
        return pipe.isSetElasticModulus()
                ? pipe.getElasticModulus()
                : 1e9
                        * switch (pipe.getMaterial()) {
                            case STEEL -> 210;
                            case DUCTILE_IRON -> 170;
                            case CAST_IRON -> 100;
                            case CONCRETE -> 30;
                            case WOOD -> 10;
                            case PVC -> 3;
                            case PE -> 1;
                            case COPPER -> 120;
                            case ROCK -> 20;
                        };
    }

    /** Poisson's ratio. */
    public static double poisson(Pipe pipe) {
        return switch (pipe.getMaterial()) {
            case STEEL, WOOD -> 0.3;
            case DUCTILE_IRON -> 0.28;
            case CAST_IRON, ROCK -> 0.25;
            case CONCRETE -> 0.2;
            case PVC -> 0.4;
            case PE -> 0.45;
            case COPPER -> 0.35;
        };
    }

    /** The pipe's own, or else Korteweg's for a thin wall or for a tunnel. Empty if the wall is not known, or is not round. */
    public static OptionalDouble waveSpeed(Pipe pipe) {
        boolean tunnel = pipe.getMaterial() == WallMaterial.ROCK;
        if (pipe.isSetWaveSpeed()
                || !tunnel && (!pipe.isSetWallThickness() || pipe.getSection() != CrossSection.CIRCLE)) {
            return pipe.isSetWaveSpeed() ? OptionalDouble.of(pipe.getWaveSpeed()) : OptionalDouble.empty();
        }
        Scheme scheme = Schemes.of(pipe).orElseThrow();
        double mu = poisson(pipe);
        double yield = tunnel
                ? 2 * (1 + mu)
                : pipe.getDiameter()
                        / pipe.getWallThickness()
                        * switch (pipe.getRestraint()) {
                            case JOINTS -> 1;
                            case ANCHORED -> 1 - mu * mu;
                            case UPPER_END -> 1 - mu / 2;
                        };
        return OptionalDouble.of(WaterHammer.waveSpeed(
                scheme.getBulkModulus(), Schemes.liquid(scheme).density(), yield / modulus(pipe)));
    }

    /** In kg/m³. */
    public static double density(Pipe pipe) {
        return switch (pipe.getMaterial()) {
            case STEEL -> 7850;
            case DUCTILE_IRON -> 7050;
            case CAST_IRON -> 7200;
            case CONCRETE -> 2400;
            case WOOD -> 800;
            case PVC -> 1400;
            case PE -> 950;
            case COPPER -> 8900;
            case ROCK -> 0;
        };
    }

    /** The growth of a length for each kelvin. */
    public static double expansion(Pipe pipe) {
        return 1e-6
                * switch (pipe.getMaterial()) {
                    case STEEL -> 12;
                    case DUCTILE_IRON, CAST_IRON -> 11;
                    case CONCRETE -> 10;
                    case WOOD -> 4;
                    case PVC -> 80;
                    case PE -> 200;
                    case COPPER -> 17;
                    case ROCK -> 0;
                };
    }

    /** The section of the wall of a round pipe, if it had this thickness. */
    public static double section(Pipe pipe, double thickness) {
        return Math.PI * (pipe.getDiameter() + thickness) * thickness;
    }

    /** Whether it is a round pipe with a wall of its own, and not a tunnel or a channel. */
    public static boolean isShell(Pipe pipe) {
        return pipe.getSection() == CrossSection.CIRCLE && pipe.getMaterial() != WallMaterial.ROCK;
    }
}
