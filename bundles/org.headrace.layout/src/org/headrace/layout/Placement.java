package org.headrace.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.headrace.model.Junction;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Scheme;

/** Gives nodes without coordinates a place of their own, spreading out along the links from those that have one. */
public final class Placement {
    private record Cell(long column, long row) {}

    private final Map<Node, List<Node>> neighbours = new HashMap<>();
    private final Map<Long, Long> nextRowInColumn = new HashMap<>();
    private final Set<Node> placed;
    private final double spacing;

    private Placement(Scheme scheme, Set<Node> known) {
        placed = new HashSet<>(known);
        for (Link link : scheme.getLinks()) {
            neighbours
                    .computeIfAbsent(link.getFrom(), node -> new ArrayList<>())
                    .add(link.getTo());
            neighbours.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link.getFrom());
        }
        DoubleSummaryStatistics xs = known.stream().mapToDouble(Node::getX).summaryStatistics();
        double width = xs.getMax() - xs.getMin();
        spacing = width > 0 ? width / Math.sqrt(known.size()) / 4 : 100;
    }

    /** Places the nodes of a scheme without subsystems that are not among the known. If none is, all get a {@link Layout}. */
    public static void complete(Scheme scheme, Set<Node> known) {
        if (known.isEmpty()) {
            Layout.of(scheme.getNodes(), scheme.getLinks(), Layout.SPACING).forEach((node, at) -> {
                node.setX(at.getX());
                node.setY(at.getY());
            });
            return;
        }
        Placement placement = new Placement(scheme, known);
        List<Node> nodes = new ArrayList<>(scheme.getNodes());
        placement.spreadFrom(nodes.stream().filter(known::contains).toList());
        Node anchor = nodes.stream().filter(known::contains).findFirst().orElseThrow();
        // Sources first, so that water runs from left to right.
        nodes.sort((a, b) -> Boolean.compare(a instanceof Junction, b instanceof Junction));
        for (Node node : nodes) {
            if (placement.placed.add(node)) {
                placement.put(node, placement.beside(anchor));
                placement.spreadFrom(List.of(node));
            }
        }
    }

    private void spreadFrom(List<Node> starts) {
        Queue<Node> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            for (Node next : neighbours.getOrDefault(node, List.of())) {
                if (placed.add(next)) {
                    put(next, beside(node));
                    waiting.add(next);
                }
            }
        }
    }

    private Cell beside(Node node) {
        return new Cell(Math.round(node.getX() / spacing) + 1, Math.round(-node.getY() / spacing));
    }

    private void put(Node node, Cell wanted) {
        long row = Math.max(wanted.row(), nextRowInColumn.getOrDefault(wanted.column(), Long.MIN_VALUE));
        nextRowInColumn.put(wanted.column(), row + 1);
        node.setX(wanted.column() * spacing);
        node.setY(0 - row * spacing);
    }
}
