package org.headrace.analysis.hardycross.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.headrace.analysis.AnalysisContext;
import org.headrace.analysis.Refusal;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;

/** Reads the user's loops, and checks that they are closed, independent and enough. */
final class GivenLoops {
    private GivenLoops() {}

    static List<Cycle> read(AnalysisContext context, Graph graph, List<String> texts) throws Refusal {
        List<Cycle> cycles = new ArrayList<>();
        List<double[]> reduced = new ArrayList<>();
        for (String text : texts) {
            Cycle cycle = read(context, graph, text);
            if (!addsToSpan(cycle, reduced, graph.from.length)) {
                throw refusal(context.scheme(), "the loop \"" + text + "\" is only a combination of those before it.");
            }
            cycles.add(cycle);
        }
        int needed = Cycles.find(graph, k -> !graph.isGiven(k), new double[graph.from.length])
                .size();
        if (cycles.size() < needed) {
            throw refusal(
                    context.scheme(),
                    "it needs " + needed + " loops, ways between fixed heads included, and " + cycles.size()
                            + (cycles.size() == 1 ? " is" : " are") + " given.");
        }
        return cycles;
    }

    private static Refusal refusal(Element element, String cause) {
        return new Refusal(element, cause);
    }

    private static Cycle read(AnalysisContext context, Graph graph, String text) throws Refusal {
        String[] names = text.strip().split(text.contains(",") ? "\\s*,\\s*" : "\\s+");
        if (names.length == 0) {
            throw refusal(context.scheme(), "the loop \"" + text + "\" names no link.");
        }
        boolean against =
                names[0].startsWith("-") && context.named(Link.class, names[0]).isEmpty();
        List<Integer> branches = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            Link link = context.require(Link.class, i == 0 && against ? names[0].substring(1) : names[i]);
            if (graph.isGiven(graph.circuit.indexOf(link)) || branches.contains(graph.circuit.indexOf(link))) {
                throw refusal(
                        link,
                        "it cannot be in the loop \"" + text
                                + "\": it is closed, has a given flow, or is named twice.");
            }
            branches.add(graph.circuit.indexOf(link));
        }
        Cycle cycle = walk(graph, branches, against ? -1 : 1)
                .or(() -> against ? Optional.empty() : walk(graph, branches, -1))
                .orElse(null);
        if (cycle == null) {
            throw refusal(
                    graph.circuit.elementOf(branches.get(0)),
                    "the loop \"" + text
                            + "\" does not lead link by link back to its start, or to another fixed head.");
        }
        return cycle;
    }

    /** An outlet at an end of the way is left through its opening. */
    private static Optional<Cycle> walk(Graph graph, List<Integer> links, int firstSign) {
        List<Integer> branches = new ArrayList<>(links);
        List<Integer> signs = new ArrayList<>();
        int start = firstSign > 0 ? graph.from[links.get(0)] : graph.to[links.get(0)];
        int at = start;
        for (int k : links) {
            if (graph.from[k] != at && graph.to[k] != at) {
                return Optional.empty();
            }
            signs.add(signs.isEmpty() ? firstSign : graph.from[k] == at ? 1 : -1);
            at = graph.other(k, at);
        }
        for (int end : start == at ? new int[0] : new int[] {at, start}) {
            OptionalInt opening = IntStream.of(graph.branches[end])
                    .filter(k -> graph.circuit.elementOf(k) instanceof Node)
                    .findFirst();
            if (end != graph.ground) {
                if (opening.isEmpty()) {
                    return Optional.empty();
                }
                branches.add(opening.getAsInt());
                signs.add(end == at ? 1 : -1);
            }
        }
        return Optional.of(new Cycle(
                branches.stream().mapToInt(k -> k).toArray(),
                signs.stream().mapToInt(sign -> sign).toArray()));
    }

    /** Gaussian elimination, one row at a time. */
    private static boolean addsToSpan(Cycle cycle, List<double[]> reduced, int size) {
        double[] row = new double[size];
        for (int i = 0; i < cycle.branches().length; i++) {
            row[cycle.branches()[i]] = cycle.signs()[i];
        }
        for (double[] earlier : reduced) {
            double factor = row[pivot(earlier)] / earlier[pivot(earlier)];
            Arrays.setAll(row, k -> row[k] - factor * earlier[k]);
        }
        return pivot(row) >= 0 && reduced.add(row);
    }

    private static int pivot(double[] row) {
        return IntStream.range(0, row.length)
                .filter(k -> Math.abs(row[k]) > 1e-9)
                .findFirst()
                .orElse(-1);
    }
}
