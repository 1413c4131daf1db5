package org.headrace.analysis.structural.internal.anchors;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.analysis.structural.internal.route.Piece;
import org.headrace.analysis.structural.internal.route.PipeString;
import org.headrace.analysis.structural.internal.route.Vec;

/** Leads the forces of one load case to the anchors, as Bundschu 13 does for the three kinds of string. */
final class Statics {
    static final List<Force> RESTRAINED = List.of(Force.TEMPERATURE, Force.SHRINKAGE, Force.CONTRACTION);

    private final Loading load;
    private final CutString frame;
    private final Map<Integer, Map<Force, Vec>> forces = new HashMap<>();

    Statics(Loading load) {
        this.load = load;
        frame = load.frame;
        int[] stops = frame.stops();
        for (int i = 0; i < stops.length; i++) {
            if (frame.isHeld(stops[i])) {
                own(stops[i], stops[Math.max(0, i - 1)], stops[Math.min(stops.length - 1, i + 1)]);
            }
            if (i > 0) {
                span(stops[i - 1], stops[i]);
            }
        }
    }

    Map<Force, Vec> on(int point) {
        return forces.getOrDefault(point, Map.of());
    }

    Vec resultant(int point) {
        return on(point).values().stream().reduce(Vec.ZERO, Vec::plus);
    }

    private void add(int point, Force force, Vec vector) {
        forces.computeIfAbsent(point, key -> new EnumMap<>(Force.class)).merge(force, vector, Vec::plus);
    }

    /** What acts in the block itself, and the weight of the pipe as far as halfway to the next saddles. */
    private void own(int point, int previous, int next) {
        add(point, Force.PRESSURE, load.thrustIn(point).plus(load.thrustOut(point)));
        add(
                point,
                Force.MOMENTUM,
                frame.arriving(point).plus(frame.leaving(point).times(-1)).times(load.momentum(point)));
        for (int index : new int[] {point - 1, point}) {
            if (index >= 0 && index < frame.pieces.size()) {
                Piece piece = frame.pieces.get(index);
                double reach = Math.min(
                                PipeString.saddleSpacing(piece.pipe()),
                                Math.abs(frame.distance(index < point ? previous : next) - frame.distance(point)))
                        / 2;
                add(
                        point,
                        Force.ACROSS,
                        new Vec(0, 0, -1)
                                .plus(piece.direction().times(piece.direction().z()))
                                .times(load.weight(index) * reach));
            }
        }
    }

    private void span(int first, int last) {
        if (frame.isHeld(first) && frame.isHeld(last)) {
            int[] bends = IntStream.range(first + 1, last).filter(frame::bends).toArray();
            boolean falls = IntStream.range(first, last)
                            .mapToDouble(i -> frame.pieces.get(i).direction().z()
                                    * frame.pieces.get(i).length())
                            .sum()
                    <= 0;
            if (bends.length == 0) {
                rigid(first, last, falls ? last : first);
            } else {
                elastic(first, bends[falls ? 0 : bends.length - 1], last);
            }
        } else if (frame.isHeld(first)) {
            hanging(first, last);
        } else if (frame.isHeld(last)) {
            hanging(last, first);
        }
    }

    /** Gives an anchor all that acts between two points. */
    private void carry(int anchor, int first, int last) {
        for (int i = first; i < last; i++) {
            add(anchor, Force.WEIGHT, load.weightAlong(i));
            add(anchor, Force.DRAG, load.drag(i));
            if (i > first) {
                add(
                        anchor,
                        frame.bends(i) ? Force.TENSION : Force.REDUCER,
                        load.thrustIn(i).plus(load.thrustOut(i)));
                add(
                        anchor,
                        Force.MOMENTUM,
                        frame.arriving(i).plus(frame.leaving(i).times(-1)).times(load.momentum(i)));
            }
        }
    }

    /** A stretch from an anchor to a joint, or to the shut end of a flying line. */
    private void hanging(int anchor, int end) {
        int first = Math.min(anchor, end);
        int last = Math.max(anchor, end);
        carry(anchor, first, last);
        if (!frame.isJoint(end)) {
            add(anchor, Force.TENSION, load.thrustIn(end).plus(load.thrustOut(end)));
            return;
        }
        // A pipe that grows pushes on its anchor, and one that shrinks pulls.
        double toAnchor = anchor < end ? -1 : 1;
        double rubbing = load.state.warm() ? toAnchor : -toAnchor;
        Vec axis = frame.leaving(end);
        add(anchor, Force.STUFFING_BOX, axis.times(toAnchor * load.stuffingBox(end, anchor < end)));
        add(anchor, Force.PACKING, axis.times(rubbing * load.packingFriction(end)));
        for (int i = first; i < last; i++) {
            add(anchor, Force.SUPPORT, frame.pieces.get(i).direction().times(rubbing * load.supportFriction(i)));
        }
    }

    /** Equations 23 and 27. The string is erected from below, so its weight rests on the lower anchor. */
    private void rigid(int first, int last, int lower) {
        double flexibility =
                IntStream.range(first, last).mapToDouble(load::flexibility).sum();
        for (Force cause : RESTRAINED) {
            double pull = -IntStream.range(first, last)
                            .mapToDouble(i -> load.growth(i, cause))
                            .sum()
                    / flexibility;
            add(first, cause, frame.leaving(first).times(pull));
            add(last, cause, frame.arriving(last).times(-pull));
        }
        double passed = 0;
        for (int i = first; i < last; i++) {
            add(lower, Force.WEIGHT, load.weightAlong(i));
            share(first, last, Force.DRAG, load.drag(i), (passed + load.flexibility(i) / 2) / flexibility);
            if (i > first) {
                share(first, last, Force.REDUCER, load.thrustIn(i).plus(load.thrustOut(i)), passed / flexibility);
            }
            passed += load.flexibility(i);
        }
    }

    private void share(int first, int last, Force force, Vec vector, double ofLast) {
        add(first, force, vector.times(1 - ofLast));
        add(last, force, vector.times(ofLast));
    }

    /** A free bend takes up every change of length, and each leg holds the water's push on it by its wall. */
    private void elastic(int first, int bend, int last) {
        carry(first, first, bend);
        add(first, Force.TENSION, load.thrustIn(bend));
        add(first, Force.MOMENTUM, frame.arriving(bend).times(load.momentum(bend)));
        carry(last, bend, last);
        add(last, Force.TENSION, load.thrustOut(bend));
        add(last, Force.MOMENTUM, frame.leaving(bend).times(-load.momentum(bend)));
    }
}
