package org.headrace.analysis.structural.internal.anchors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.analysis.structural.internal.route.Piece;
import org.headrace.analysis.structural.internal.route.PipeString;
import org.headrace.analysis.structural.internal.route.Vec;
import org.headrace.model.PipenetFactory;

/** Places anchors and joints on a string that has none, after Bundschu 24. */
final class Layout {
    enum Kind {
        OPEN,
        RIGID,
        ELASTIC
    }

    private Layout() {}

    /** The longest stretch without a branching is anchored. What lies beyond it is a flying line. */
    static List<PipeString.Placed> of(PipeString string, Kind kind, double spacing) {
        double[] stops = Stream.concat(Stream.of(0.0, string.length()), string.branchings().stream())
                .mapToDouble(x -> x)
                .sorted()
                .toArray();
        int longest = IntStream.range(1, stops.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> stops[i] - stops[i - 1]))
                .orElseThrow();
        List<Double> anchors = new ArrayList<>(List.of(stops[longest - 1]));
        boolean free = false;
        for (int i = 0; i < string.pieces().size(); i++) {
            Piece piece = string.pieces().get(i);
            Vec next = string.pieces()
                    .get(Math.min(i + 1, string.pieces().size() - 1))
                    .direction();
            boolean isLast = Math.abs(piece.end() - stops[longest]) < 1e-6;
            if (piece.start() < stops[longest - 1] - 1e-6
                    || piece.end() > stops[longest] + 1e-6
                    || !isLast && !PipeString.bends(piece.direction(), next)) {
                continue;
            }
            // An elastic string leaves a bend free unless it presses into the ground, and holds the next one.
            free = kind == Kind.ELASTIC
                    && !isLast
                    && !free
                    && next.z() <= piece.direction().z() + 1e-9;
            if (!free) {
                double from = anchors.get(anchors.size() - 1);
                int parts = kind == Kind.ELASTIC ? 1 : (int) Math.ceil((piece.end() - from) / spacing - 1e-9);
                IntStream.rangeClosed(1, parts)
                        .forEach(part ->
                                anchors.add(part == parts ? piece.end() : from + (piece.end() - from) * part / parts));
            }
        }
        List<PipeString.Placed> placed = new ArrayList<>();
        for (int i = 0; i < anchors.size(); i++) {
            double at = anchors.get(i);
            placed.add(new PipeString.Placed(at, PipenetFactory.eINSTANCE.createAnchor()));
            if (kind == Kind.OPEN && i + 1 < anchors.size()) {
                double gap = Math.min(
                        (anchors.get(i + 1) - at) / 2, 2 * string.at(at).pipe().getDiameter() + 1);
                placed.add(new PipeString.Placed(
                        string.at(at).direction().z() <= 0 ? at + gap : anchors.get(i + 1) - gap,
                        PipenetFactory.eINSTANCE.createExpansionJoint()));
            }
        }
        return placed;
    }
}
