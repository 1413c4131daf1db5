package org.headrace.design.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Subsystem;
import org.headrace.model.query.Schemes;

/** What the diagram of one subsystem shows: its nodes, its subsystems as boxes, and ports for the nodes outside that links lead to. */
public record Extent(Subsystem part) {
    /** What stands for a node here: itself, as a node or a port, or the box that holds it. */
    public Element standIn(Node node) {
        for (EObject inner = node; inner != null; inner = inner.eContainer()) {
            if (inner.eContainer() == part) {
                return (Element) inner;
            }
        }
        return node;
    }

    public boolean isPort(Element element) {
        return !EcoreUtil.isAncestor(part, element);
    }

    public List<Link> links() {
        return Schemes.of(part).map(Schemes::links).orElse(List.of()).stream()
                .filter(link -> exists(link.getFrom()) && exists(link.getTo()))
                .filter(link -> !(isPort(link.getFrom()) && isPort(link.getTo())))
                .filter(link -> standIn(link.getFrom()) != standIn(link.getTo()))
                .toList();
    }

    private static boolean exists(Node node) {
        return node != null && node.eContainer() != null;
    }

    public List<Node> ports() {
        return links().stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .filter(this::isPort)
                .distinct()
                .toList();
    }

    /** The number of things to draw. */
    public int size() {
        return part.getNodes().size() + part.getSubsystems().size() + links().size() + ports().size();
    }
}
