package org.headrace.analysis.surge.internal.formulas;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.headrace.hydraulics.WaterHammer;
import org.headrace.model.query.Paths;

/**
 * The pipes from a free surface to the place where the flow is switched, with Bundschu's rules for stepped diameters and for the heads between.
 * Places are distances from the surface.
 *
 * @param level of the surface at rest
 * @param head the static head on what is switched
 */
record Line(List<Section> sections, double level, double head, double gravity) {
    /** A pipe, which is walked from the surface on. */
    record Section(Paths.Leg leg, double start, double length, double velocity, double waveSpeed) {
        double end() {
            return start + length;
        }
    }

    double length() {
        return sections.get(sections.size() - 1).end();
    }

    /** The whole line as one pipe. */
    WaterHammer whole() {
        return part(0, length());
    }

    /** With the mean velocity of a stretch, equation 6. */
    private WaterHammer part(double from, double to) {
        double momentum = sections.stream()
                .mapToDouble(section ->
                        section.velocity() * Math.max(0, Math.min(to, section.end()) - Math.max(from, section.start())))
                .sum();
        return new WaterHammer(
                length(),
                length()
                        / sections.stream()
                                .mapToDouble(section -> section.length() / section.waveSpeed())
                                .sum(),
                momentum / (to - from),
                head,
                gravity);
    }

    double rise(Section section, double place, double time) {
        return time == 0
                ? section.waveSpeed() * section.velocity() / gravity
                : spread(place, time, hammer -> hammer.rise(time));
    }

    double drop(Section section, double place, double elevation, double time) {
        return time == 0
                ? new WaterHammer(
                                length(),
                                section.waveSpeed(),
                                section.velocity(),
                                Math.max(1e-3, Math.min(head, level - elevation)),
                                gravity)
                        .drop(0)
                : spread(place, time, hammer -> hammer.drop(time));
    }

    /** A slow change falls evenly to the surface. A fast one does so only over the length that a wave runs there and back in its time. */
    private double spread(double place, double time, ToDoubleFunction<WaterHammer> change) {
        double reach = Math.min(length(), length() * time / whole().roundTrip());
        double upper = change.applyAsDouble(part(0, reach));
        return place <= reach
                ? upper * place / reach
                : upper
                        + (change.applyAsDouble(part(length() - reach, length())) - upper)
                                * (place - reach)
                                / (length() - reach);
    }

    /** The shortest time for which a test holds, which it does for all longer ones; empty if it does for none. */
    OptionalDouble shortestTime(DoublePredicate safe) {
        double low = 0;
        double high = 1e4 * whole().roundTrip();
        if (safe.test(0) || !safe.test(high)) {
            return safe.test(0) ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (safe.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.of(high);
    }
}
