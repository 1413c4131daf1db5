package org.headrace.analysis.steady.internal;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headrace.model.results.Chart;

/** The energy head along a pipe. It steps at each fitting, and all other loss is spread evenly. Places are shares of the length. */
record EnergyLine(List<PipeLosses.Loss> losses, double firstHead, double lastHead) {
    /** Just short of a place; at the very start, already inside the pipe. */
    double before(double share) {
        return at(share, place -> place < share || place == 0);
    }

    /** Just past a place; at the very end, still inside the pipe. */
    double after(double share) {
        return at(share, place -> place <= share && place < 1);
    }

    private double at(double share, DoublePredicate passed) {
        double steps = 0;
        double taken = 0;
        for (PipeLosses.Loss loss : losses) {
            if (!Double.isNaN(loss.share())) {
                steps += loss.drop();
                taken += passed.test(loss.share()) ? loss.drop() : 0;
            }
        }
        return firstHead - taken - share * (firstHead - lastHead - steps);
    }

    /** The corners of the line inside the pipe, lowered by a head. */
    List<Chart.Point> points(double lowered) {
        return DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        losses.stream().mapToDouble(PipeLosses.Loss::share).filter(share -> !Double.isNaN(share)))
                .sorted()
                .distinct()
                .boxed()
                .flatMap(share -> Stream.of(
                        new Chart.Point(share, before(share) - lowered),
                        new Chart.Point(share, after(share) - lowered)))
                .toList();
    }
}
