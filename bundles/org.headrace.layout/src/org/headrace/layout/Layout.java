package org.headrace.layout;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headrace.layout.internal.Elk;
import org.headrace.layout.internal.Part;
import org.headrace.layout.internal.PivotScaling;
import org.headrace.model.Link;
import org.headrace.model.Node;

/** Places for nodes that have none: by ELK, or for a large network by a quick scaling of its distances. */
public final class Layout {
    /** A usual distance between neighbours, in m. */
    public static final double SPACING = 100;

    /** Above these sizes ELK takes more than a few seconds. */
    private static final int MOST_LAYERED = 1200;

    private static final int MOST_STRESSED = 300;
    private static final int MOST_FOR_ELK = 4000;

    private Layout() {}

    /** No two nodes share a place. Parts that are not connected stand side by side. */
    public static Map<Node, Point2D> of(List<Node> nodes, List<Link> links, double spacing) {
        Map<Node, Point2D> places = new LinkedHashMap<>();
        double rowWidth = 2 * Math.sqrt(nodes.size());
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (Part part : Part.allOf(nodes, links)) {
            List<Point2D> own = arrange(part, nodes.size() <= MOST_FOR_ELK);
            Rectangle2D box =
                    new Rectangle2D.Double(own.get(0).getX(), own.get(0).getY(), 0, 0);
            own.forEach(box::add);
            rowWidth = Math.max(rowWidth, box.getWidth());
            if (left + box.getWidth() > rowWidth) {
                left = 0;
                top = bottom + 1.5;
            }
            for (int i = 0; i < own.size(); i++) {
                places.put(
                        part.nodes().get(i),
                        new Point2D.Double(
                                tidy((left + own.get(i).getX() - box.getX()) * spacing),
                                tidy(-(top + own.get(i).getY() - box.getY()) * spacing)));
            }
            left += box.getWidth() + 1.5;
            bottom = Math.max(bottom, top + box.getHeight());
        }
        return places;
    }

    private static double tidy(double place) {
        return Math.rint(place * 1000) / 1000 + 0.0;
    }

    private static List<Point2D> arrange(Part part, boolean byElk) {
        int size = part.nodes().size();
        if (size <= 2) {
            return IntStream.range(0, size)
                    .<Point2D>mapToObj(i -> new Point2D.Double(i, 0))
                    .toList();
        }
        boolean branched = part.loops() <= size / 7;
        return byElk && size <= (branched ? MOST_LAYERED : MOST_STRESSED)
                ? Elk.arrange(part, branched)
                : PivotScaling.arrange(part);
    }
}
