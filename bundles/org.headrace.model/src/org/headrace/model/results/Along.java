package org.headrace.model.results;

import java.util.List;
import java.util.stream.IntStream;

/** The values of one quantity at even steps along a link, from its first node to its second. */
public record Along(String linkId, Column values) {
    /** The values as points, with x from 0 to 1. */
    public List<Chart.Point> points() {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Chart.Point(i / (values.size() - 1.0), values.at(i)))
                .toList();
    }

    /** The value at a share of the length. */
    public double at(double share) {
        double place = share * (values.size() - 1);
        int before = Math.max(0, Math.min(values.size() - 2, (int) place));
        return values.at(before) + (place - before) * (values.at(before + 1) - values.at(before));
    }
}
