package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.analysis.structural.internal.route.Vec;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.model.query.Routes;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/** Finds the stretches of a string that nothing holds. */
final class StringChecks {
    private StringChecks() {}

    static List<Finding> of(List<Loading> loadings) {
        CutString frame = loadings.get(0).frame;
        List<Finding> findings = new ArrayList<>();
        int[] stops = frame.stops();
        for (int i = 1; i < stops.length; i++) {
            int first = stops[i - 1];
            int last = stops[i];
            if (frame.isJoint(first) || frame.isJoint(last)) {
                IntStream.range(first + 1, last)
                        .filter(frame::bends)
                        .forEach(bend -> findings.add(Finding.on(
                                Severity.ERROR,
                                frame.pipe(bend),
                                "its bend of "
                                        + Numbers.significant(
                                                Math.toDegrees(
                                                        frame.arriving(bend).angleTo(frame.leaving(bend))),
                                                3)
                                        + "° at " + frame.place(bend)
                                        + " lies next to an expansion joint and has no anchor.")));
            }
            if (!frame.isHeld(first)
                    && !frame.isHeld(last)
                    && (frame.isShutEnd(first)
                            || frame.isShutEnd(last)
                            || loadings.stream().anyMatch(load -> slides(load, first, last)))) {
                findings.add(Finding.on(
                        Severity.ERROR,
                        frame.pipe(first),
                        "from " + frame.place(first)
                                + " on it has no anchor up to the next joint or end, and friction does not hold it."));
            }
        }
        frame.string.pipes().stream()
                .filter(pipe -> Math.abs(Routes.stations(pipe)
                                                .get(pipe.getVertices().size() + 1)
                                                .distance()
                                        / Routes.length(pipe)
                                - 1)
                        > 0.02)
                .findFirst()
                .ifPresent(
                        pipe -> findings.add(
                                Finding.on(
                                        Severity.WARNING,
                                        pipe,
                                        "it is not drawn to its length. Slopes in its string follow from lengths and levels, and the angles in plan from the drawing. Check them in the table of anchors.")));
        return findings;
    }

    private static boolean slides(Loading load, int first, int last) {
        Vec push = IntStream.range(first, last)
                .mapToObj(i -> load.weightAlong(i)
                        .plus(load.drag(i))
                        .plus(i > first ? load.thrustIn(i).plus(load.thrustOut(i)) : Vec.ZERO))
                .reduce(Vec.ZERO, Vec::plus);
        return push.length()
                > IntStream.range(first, last)
                        .mapToDouble(load::supportFriction)
                        .sum();
    }
}
