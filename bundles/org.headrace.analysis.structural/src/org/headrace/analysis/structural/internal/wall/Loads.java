package org.headrace.analysis.structural.internal.wall;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.analysis.surge.DesignHeads;
import org.headrace.model.Pipe;
import org.headrace.model.query.Schemes;

/** The pressures on one pipe, in Pa. */
record Loads(List<DesignHeads.Station> stations, double specificWeight) {
    /** The pipe may be that of another copy of the scheme. */
    static Loads on(Pipe pipe, DesignHeads heads) {
        return new Loads(
                heads.stations(heads.own(pipe)), Schemes.liquid(heads.scheme()).specificWeight());
    }

    double inner(int station) {
        return specificWeight
                * (stations.get(station).highest() - stations.get(station).elevation());
    }

    double greatest() {
        return Math.max(
                0,
                IntStream.range(0, stations.size())
                        .mapToDouble(this::inner)
                        .max()
                        .orElseThrow());
    }

    double least() {
        return specificWeight
                * stations.stream()
                        .mapToDouble(station -> station.lowest() - station.elevation())
                        .min()
                        .orElseThrow();
    }
}
