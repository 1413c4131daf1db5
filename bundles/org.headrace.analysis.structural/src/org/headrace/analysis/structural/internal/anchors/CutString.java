package org.headrace.analysis.structural.internal.anchors;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.analysis.Refusal;
import org.headrace.analysis.structural.internal.route.Piece;
import org.headrace.analysis.structural.internal.route.PipeString;
import org.headrace.analysis.structural.internal.route.Vec;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Anchor;
import org.headrace.model.ExpansionJoint;
import org.headrace.model.Fixture;
import org.headrace.model.Pipe;
import org.headrace.model.Valve;
import org.headrace.model.query.Schemes;

/** A string cut into pieces at its bends, anchors and joints. Point i lies before piece i. */
final class CutString {
    final PipeString string;
    final List<Piece> pieces;
    final Fixture[] fixtures;

    CutString(PipeString string, List<PipeString.Placed> placed) throws Refusal {
        this.string = string;
        pieces = string.cutAt(placed);
        fixtures = new Fixture[pieces.size() + 1];
        for (PipeString.Placed each : placed) {
            int point = IntStream.range(0, fixtures.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(distance(i) - each.at())))
                    .orElseThrow();
            if (fixtures[point] != null
                    || each.fixture() instanceof ExpansionJoint
                            && (point == 0 || point == pieces.size() || bends(point))) {
                throw new Refusal(
                        pipe(point),
                        "at " + place(point)
                                + (fixtures[point] != null
                                        ? " it has two anchors or joints."
                                        : " it has an expansion joint on a bend or on the end of its string.")
                                + " Move one.");
            }
            fixtures[point] = each.fixture();
        }
        for (Pipe pipe : string.pipes()) {
            if (!pipe.isSetWallThickness()) {
                throw new Refusal(pipe, "its wall is not given. Type it, or run the wall analysis and apply that.");
            }
        }
    }

    double distance(int point) {
        return point == pieces.size() ? string.length() : pieces.get(point).start();
    }

    Piece before(int point) {
        return pieces.get(Math.max(0, point - 1));
    }

    Piece after(int point) {
        return pieces.get(Math.min(pieces.size() - 1, point));
    }

    Pipe pipe(int point) {
        return after(point).pipe();
    }

    String place(int point) {
        return Schemes.units(Schemes.of(pipe(point)).orElseThrow())
                .format(string.onPipe(distance(point)), Dimension.LENGTH);
    }

    Vec arriving(int point) {
        return point == 0 && string.first().embedded()
                ? string.first().direction()
                : before(point).direction();
    }

    Vec leaving(int point) {
        return point == pieces.size() && string.last().embedded()
                ? string.last().direction()
                : after(point).direction();
    }

    boolean bends(int point) {
        return PipeString.bends(arriving(point), leaving(point));
    }

    boolean isShutEnd(int point) {
        return point == 0 && !string.first().embedded()
                || point == pieces.size() && !string.last().embedded();
    }

    /** Whether an anchor holds it, or the ground into which the string goes on. */
    boolean isHeld(int point) {
        return fixtures[point] instanceof Anchor || (point == 0 || point == pieces.size()) && !isShutEnd(point);
    }

    /** The valve at a point, or null. */
    Valve valve(int point) {
        return point == 0
                ? string.first().valve()
                : point == pieces.size()
                        ? string.last().valve()
                        : pieces.get(point).valve();
    }

    /** The points between which the wall passes force: anchors, joints and the ends. */
    int[] stops() {
        return IntStream.range(0, fixtures.length)
                .filter(i -> fixtures[i] != null || i == 0 || i == pieces.size())
                .toArray();
    }

    boolean isJoint(int point) {
        return fixtures[point] instanceof ExpansionJoint;
    }
}
