package org.headrace.layout.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Reservoir;
import org.headrace.model.Tank;

/**
 * A connected part of a network, with its nodes in the order of their distance from its highest source.
 *
 * @param neighbours by index, each once
 */
public record Part(List<Node> nodes, int[][] neighbours) {
    /** The largest first. Links to other nodes do not count. */
    public static List<Part> allOf(List<Node> nodes, List<Link> links) {
        Map<Node, Set<Node>> next = new HashMap<>();
        nodes.forEach(node -> next.put(node, new LinkedHashSet<>()));
        for (Link link : links) {
            if (link.getFrom() != link.getTo() && next.containsKey(link.getFrom()) && next.containsKey(link.getTo())) {
                next.get(link.getFrom()).add(link.getTo());
                next.get(link.getTo()).add(link.getFrom());
            }
        }
        Map<Node, Integer> index = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        for (Node start : nodes.stream()
                .sorted(Comparator.comparingDouble(node -> node instanceof Reservoir source
                        ? -source.getHead()
                        : node instanceof Tank ? Double.MAX_VALUE : Double.POSITIVE_INFINITY))
                .toList()) {
            if (index.putIfAbsent(start, 0) == null) {
                List<Node> own = new ArrayList<>(List.of(start));
                for (int i = 0; i < own.size(); i++) {
                    for (Node other : next.get(own.get(i))) {
                        if (index.putIfAbsent(other, own.size()) == null) {
                            own.add(other);
                        }
                    }
                }
                parts.add(new Part(
                        own,
                        own.stream()
                                .map(node -> next.get(node).stream()
                                        .mapToInt(index::get)
                                        .toArray())
                                .toArray(int[][]::new)));
            }
        }
        parts.sort(Comparator.comparingInt(part -> -part.nodes().size()));
        return parts;
    }

    public int loops() {
        return Stream.of(neighbours).mapToInt(each -> each.length).sum() / 2 - nodes.size() + 1;
    }

    /** The number of links from one node to each. */
    int[] hops(int from) {
        int[] hops = new int[nodes.size()];
        int[] queue = new int[nodes.size()];
        Arrays.fill(hops, -1);
        hops[from] = 0;
        queue[0] = from;
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int other : neighbours[queue[head]]) {
                if (hops[other] < 0) {
                    hops[other] = hops[queue[head]] + 1;
                    queue[tail++] = other;
                }
            }
        }
        return hops;
    }
}
