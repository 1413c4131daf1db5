package org.headrace.analysis.surge.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.headrace.model.Pipe;
import org.headrace.model.query.Walls;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/** The wave speed of each pipe, and a word on those that have none. */
public final class WaveSpeeds {
    /** Bundschu's mean for steel, concrete and wood. */
    private static final double USUAL = 1000;

    private final Optional<Double> forAll;
    private final Set<Pipe> assumed = new LinkedHashSet<>();

    public WaveSpeeds(Optional<Double> forAll) {
        this.forAll = forAll;
    }

    public double of(Pipe pipe) {
        return forAll.orElseGet(() -> Walls.waveSpeed(pipe).orElseGet(() -> {
            assumed.add(pipe);
            return USUAL;
        }));
    }

    public Optional<Finding> finding() {
        return assumed.stream()
                .findFirst()
                .map(
                        pipe -> Finding.on(
                                Severity.WARNING,
                                pipe,
                                (assumed.size() == 1 ? "it has" : "it and " + (assumed.size() - 1) + " more have")
                                        + " no wave speed and no known wall, so 1000 m/s was assumed. Give either, or set waveSpeed."));
    }
}
