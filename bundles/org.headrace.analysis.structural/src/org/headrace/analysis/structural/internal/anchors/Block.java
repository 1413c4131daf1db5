package org.headrace.analysis.structural.internal.anchors;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headrace.hydraulics.Circle;

/** A gravity block with a level base, through whose middle the pipe runs. Neither the soil at its sides nor cohesion is counted. */
record Block(double length, double width, double height, double volume, double weight) {
    private static final double COVER = 1;
    private static final double LARGEST = 60;

    /** A force along the block's length, across it and upwards. */
    record Load(double along, double across, double up) {
        double horizontal() {
            return Math.hypot(along, across);
        }
    }

    /** What the ground gives, and what is asked. */
    record Ground(
            double friction,
            double bearing,
            double sliding,
            double overturning,
            double concreteWeight,
            double aspect) {}

    static Block of(double length, double width, double height, double outerDiameter, Ground ground) {
        double volume = length * Math.max(0, width * height - Circle.area(outerDiameter));
        return new Block(length, width, height, volume, volume * ground.concreteWeight());
    }

    /** The smallest with a square base, in steps of 10 cm. */
    static Optional<Block> smallest(List<Load> loads, double outerDiameter, Ground ground) {
        double least = Math.ceil(10 * (outerDiameter + COVER));
        return DoubleStream.iterate(least, side -> side <= 10 * LARGEST, side -> side + 1)
                .mapToObj(side -> of(
                        side / 10,
                        side / 10,
                        Math.max(least, Math.ceil(ground.aspect() * side - 1e-9)) / 10,
                        outerDiameter,
                        ground))
                .filter(block -> loads.stream()
                        .allMatch(load -> block.weight >= againstSliding(load, ground)
                                && block.weight >= block.againstOverturning(load, ground)
                                && block.bearing(load) <= ground.bearing()))
                .findFirst();
    }

    /** The weight for which μ·(W − V) = safety·H. */
    static double againstSliding(Load load, Ground ground) {
        return ground.sliding() * load.horizontal() / ground.friction() + load.up();
    }

    /** The weight at which the holding moment about the worse edge is safety times the tipping one. Uplift tips. */
    double againstOverturning(Load load, Ground ground) {
        return ground.overturning() * tipping(load) - Math.max(0, -load.up());
    }

    private double tipping(Load load) {
        return Math.max(Math.abs(load.along()) * height / length, Math.abs(load.across()) * height / width)
                + Math.max(0, load.up());
    }

    double slidingSafety(Load load, Ground ground) {
        return weight <= load.up() ? 0 : ground.friction() * (weight - load.up()) / load.horizontal();
    }

    double overturningSafety(Load load) {
        return (weight + Math.max(0, -load.up())) / tipping(load);
    }

    /** The even pressure on Meyerhof's effective base; infinite if the resultant leaves the base. */
    double bearing(Load load) {
        double normal = weight - load.up();
        double shorter = length - Math.abs(load.along()) * height / normal;
        double narrower = width - Math.abs(load.across()) * height / normal;
        return normal <= 0 || shorter <= 0 || narrower <= 0 ? Double.POSITIVE_INFINITY : normal / (shorter * narrower);
    }
}
