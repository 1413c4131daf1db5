package org.headrace.model.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;

/** Ways through the links of a scheme as it is now. */
public final class Paths {
    /** A link, walked from its first node to its second or the other way. */
    public record Leg(Link link, boolean forward) {
        /** Where the walk along it starts. */
        public Node start() {
            return forward ? link.getFrom() : link.getTo();
        }

        /** Where it ends. */
        public Node end() {
            return forward ? link.getTo() : link.getFrom();
        }

        /** Machines and valves have no length. */
        public double length() {
            return link instanceof Pipe pipe ? Routes.length(pipe) : 0;
        }
    }

    private final Map<Node, List<Leg>> leaving = new HashMap<>();

    /** Links that lack a node are left out. */
    public Paths(Scheme scheme) {
        for (Link link : Schemes.links(scheme)) {
            if (link.getFrom() != null && link.getTo() != null) {
                Stream.of(new Leg(link, true), new Leg(link, false))
                        .forEach(leg -> leaving.computeIfAbsent(leg.start(), node -> new ArrayList<>(3))
                                .add(leg));
            }
        }
    }

    /** The legs that start at a node. */
    public List<Leg> from(Node node) {
        return Collections.unmodifiableList(leaving.getOrDefault(node, List.of()));
    }

    /** The shortest way over usable links, by Dijkstra's method. */
    public Optional<List<Leg>> shortest(Node from, Node to, Predicate<Link> usable) {
        record Reached(Node node, Leg by, double distance) {}
        Map<Node, Leg> cameBy = new HashMap<>();
        Queue<Reached> waiting = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        waiting.add(new Reached(from, null, 0));
        while (!waiting.isEmpty() && !cameBy.containsKey(to)) {
            Reached next = waiting.remove();
            if (!cameBy.containsKey(next.node())) {
                cameBy.put(next.node(), next.by());
                from(next.node()).stream()
                        .filter(leg -> usable.test(leg.link()))
                        .forEach(leg -> waiting.add(new Reached(leg.end(), leg, next.distance() + leg.length())));
            }
        }
        List<Leg> legs = new ArrayList<>();
        for (Leg leg = cameBy.get(to); leg != null; leg = cameBy.get(leg.start())) {
            legs.add(leg);
        }
        Collections.reverse(legs);
        return cameBy.containsKey(to) ? Optional.of(legs) : Optional.empty();
    }

    /** The least cost from any of some nodes to each that can be reached. A leg of infinite cost is no way. */
    public Map<Node, Double> distances(List<Node> starts, ToDoubleFunction<Leg> cost) {
        Map<Node, Double> found = new HashMap<>();
        Queue<Map.Entry<Node, Double>> waiting = new PriorityQueue<>(Map.Entry.comparingByValue());
        starts.forEach(start -> waiting.add(Map.entry(start, 0.0)));
        while (!waiting.isEmpty() && waiting.element().getValue() < Double.POSITIVE_INFINITY) {
            Map.Entry<Node, Double> next = waiting.remove();
            if (found.putIfAbsent(next.getKey(), next.getValue()) == null) {
                from(next.getKey())
                        .forEach(leg -> waiting.add(Map.entry(leg.end(), next.getValue() + cost.applyAsDouble(leg))));
            }
        }
        return found;
    }
}
