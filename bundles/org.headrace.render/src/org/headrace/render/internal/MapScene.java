package org.headrace.render.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headrace.model.Element;
import org.headrace.model.Junction;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;

/**
 * The geometry of a scheme as it is now. Queries pass over all boxes: that costs less than a spatial index would,
 * because an index must be built anew after each edit.
 */
public final class MapScene {
    private static final double NODE_REACH = 7;
    private static final double SYMBOL_REACH = 12;
    private static final double LINK_REACH = 5;
    private static final double PARALLEL_SPACING = 26;
    private static final double EMPTY_EXTENT = 600;

    private final List<Node> nodes;
    private final Map<Link, Course> courses = new LinkedHashMap<>();

    public MapScene(Scheme scheme) {
        record Ends(Node one, Node other) {}
        nodes = Schemes.nodes(scheme).stream()
                .filter(node -> Double.isFinite(node.getX() + node.getY()))
                .toList();
        Map<Ends, List<Course>> straight = new HashMap<>();
        for (Link link : Schemes.links(scheme)) {
            Course course = exists(link.getFrom()) && exists(link.getTo()) ? Course.of(link) : null;
            if (course != null && course.isFinite()) {
                courses.put(link, course);
                if (course.size() == 2) {
                    Ends ends = runsForward(course)
                            ? new Ends(link.getFrom(), link.getTo())
                            : new Ends(link.getTo(), link.getFrom());
                    straight.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(course);
                }
            }
        }
        for (List<Course> parallel : straight.values()) {
            for (int i = 0; i < parallel.size(); i++) {
                parallel.get(i)
                        .setBow((i - (parallel.size() - 1) / 2.0)
                                * (runsForward(parallel.get(i)) ? PARALLEL_SPACING : -PARALLEL_SPACING));
            }
        }
    }

    private static boolean exists(Node node) {
        return node != null && node.eContainer() != null;
    }

    private static boolean runsForward(Course course) {
        return course.x(0) < course.x(1) || course.x(0) == course.x(1) && course.y(0) < course.y(1);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public Collection<Course> courses() {
        return courses.values();
    }

    /** Empty for a link that cannot be drawn, because a node of it is missing. */
    public Optional<Course> course(Link link) {
        return Optional.ofNullable(courses.get(link));
    }

    /** The area of the whole scheme; a plot to draw on while there is next to nothing. */
    public Rectangle2D bounds() {
        List<Element> all = new ArrayList<>(nodes);
        all.addAll(courses.keySet());
        Rectangle2D area = bounds(all).orElse(new Rectangle2D.Double(EMPTY_EXTENT / 2, EMPTY_EXTENT / 4, 0, 0));
        if (area.getWidth() + area.getHeight() == 0) {
            area.setRect(
                    area.getX() - EMPTY_EXTENT / 2, area.getY() - EMPTY_EXTENT / 4, EMPTY_EXTENT, EMPTY_EXTENT / 2);
        }
        return area;
    }

    /** The area of those elements that are on the map. */
    public Optional<Rectangle2D> bounds(Collection<? extends Element> elements) {
        Rectangle2D area = null;
        for (Element element : elements) {
            Rectangle2D own = element instanceof Node node
                    ? new Rectangle2D.Double(node.getX(), node.getY(), 0, 0)
                    : courses.containsKey(element) ? courses.get(element).bounds() : null;
            if (area == null) {
                area = own;
            } else if (own != null) {
                area.add(own);
            }
        }
        return Optional.ofNullable(area);
    }

    /** Whether distances on the map are metres: nine pipes in ten are drawn about as long as they are. */
    public boolean isToScale() {
        int pipes = 0;
        int agreeing = 0;
        for (Course course : courses.values()) {
            if (course.link() instanceof Pipe pipe) {
                pipes++;
                agreeing += !pipe.isSetLength() || Math.abs(course.length() / pipe.getLength() - 1) < 0.2 ? 1 : 0;
            }
        }
        return agreeing >= 0.9 * pipes;
    }

    /** The node under a pixel. */
    public Optional<Node> nodeAt(Viewport view, double x, double y) {
        Node nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Node node : nodes) {
            double distance = Point2D.distance(view.screenX(node.getX()), view.screenY(node.getY()), x, y);
            if (distance <= least && distance <= (node instanceof Junction ? NODE_REACH : SYMBOL_REACH)) {
                nearest = node;
                least = distance;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The link whose line or symbol is under a pixel. */
    public Optional<Link> linkAt(Viewport view, double x, double y) {
        double reach = 4 * PARALLEL_SPACING / view.scale();
        Rectangle2D near = new Rectangle2D.Double(view.worldX(x) - reach, view.worldY(y) - reach, 2 * reach, 2 * reach);
        Link nearest = null;
        double least = LINK_REACH;
        for (Course course : courses.values()) {
            if (course.mayMeet(near)) {
                Course drawn = course.on(view);
                double distance = drawn.distance(drawn.nearestLeg(x, y), x, y);
                if (!(course.link() instanceof Pipe)) {
                    distance = Math.min(
                            distance,
                            Point2D.distance(drawn.middle().x(), drawn.middle().y(), x, y) - LINK_REACH);
                }
                if (distance <= least) {
                    nearest = course.link();
                    least = distance;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The node or link under a pixel. A node wins, unless the pixel is nearer to the symbol of a machine or valve. */
    public Optional<Element> elementAt(Viewport view, double x, double y) {
        Optional<Node> node = nodeAt(view, x, y);
        Optional<Link> link = linkAt(view, x, y);
        if (node.isPresent() && link.isPresent() && !(link.get() instanceof Pipe)) {
            Course.Spot symbol = courses.get(link.get()).on(view).middle();
            if (Point2D.distance(symbol.x(), symbol.y(), x, y)
                    < Point2D.distance(
                            view.screenX(node.get().getX()),
                            view.screenY(node.get().getY()),
                            x,
                            y)) {
                return Optional.of(link.get());
            }
        }
        return node.map(Element.class::cast).or(() -> link);
    }

    /** The nodes and links that lie wholly in an area of the map. */
    public List<Element> within(Rectangle2D area) {
        List<Element> inside = new ArrayList<>();
        nodes.stream().filter(node -> area.contains(node.getX(), node.getY())).forEach(inside::add);
        courses.values().stream()
                .filter(course -> course.liesIn(area))
                .map(Course::link)
                .forEach(inside::add);
        return inside;
    }
}
