package org.headrace.design.internal;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.model.Link;
import org.headrace.model.Subsystem;
import org.headrace.render.internal.Course;

/** Positions in a diagram, in pixels, as GMF keeps them. */
public final class Positions {
    private static final int PIXELS_PER_SIZE = 10;
    private static final Point2D BOX = new Point2D.Double(130, 60);

    private Positions() {}

    private static int number(EObject object, String feature) {
        return Views.get(object, feature) instanceof Integer number ? number : 0;
    }

    static Point2D size(EObject shape) {
        EObject bounds = Views.one(shape, "layoutConstraint");
        EObject view = Views.one(shape, "element");
        if (number(bounds, "width") > 0 && number(bounds, "height") > 0) {
            return new Point2D.Double(number(bounds, "width"), number(bounds, "height"));
        }
        return Views.elementOf(shape) instanceof Subsystem
                ? BOX
                : new Point2D.Double(PIXELS_PER_SIZE * number(view, "width"), PIXELS_PER_SIZE * number(view, "height"));
    }

    public static Point2D centre(EObject shape) {
        EObject bounds = Views.one(shape, "layoutConstraint");
        return new Point2D.Double(
                number(bounds, "x") + size(shape).getX() / 2,
                number(bounds, "y") + size(shape).getY() / 2);
    }

    static void moveTo(EObject shape, Point2D centre) {
        EObject bounds = Views.one(shape, "layoutConstraint");
        Views.set(bounds, "x", (int) Math.round(centre.getX() - size(shape).getX() / 2));
        Views.set(bounds, "y", (int) Math.round(centre.getY() - size(shape).getY() / 2));
    }

    /** Leads an edge from the middle of one shape through bends to the middle of the other. */
    static void route(EObject edge, List<Point2D> bends) {
        Point2D from = centre(Views.one(edge, "source"));
        Point2D to = centre(Views.one(edge, "target"));
        String points = Stream.of(List.of(from), bends, List.of(to))
                .flatMap(List::stream)
                .map(at -> String.format(
                        Locale.ROOT,
                        "[%.0f, %.0f, %.0f, %.0f]",
                        at.getX() - from.getX(),
                        at.getY() - from.getY(),
                        at.getX() - to.getX(),
                        at.getY() - to.getY()))
                .collect(Collectors.joining("$"));
        EObject bendpoints = Views.one(edge, "bendpoints");
        EAttribute list = (EAttribute) bendpoints.eClass().getEStructuralFeature("points");
        bendpoints.eSet(list, EcoreUtil.createFromString(list.getEAttributeType(), points));
        for (String end : List.of("sourceAnchor", "targetAnchor")) {
            if (Views.one(edge, end) != null) {
                Views.set(Views.one(edge, end), "id", "(0.5,0.5)");
            }
        }
    }

    /** The direction of a link's line at its middle, in radians; 0 if it is not drawn yet. */
    static double angleOf(Link link, EObject diagram) {
        return Views.many(Views.notationOf(diagram), "edges").stream()
                .filter(edge -> Views.elementOf(edge) == link)
                .mapToDouble(edge -> spot(line(edge), 0.5).angle())
                .findFirst()
                .orElse(0);
    }

    /** The middle of the first shape, the bends, and the middle of the second. */
    public static List<Point2D> line(EObject edge) {
        Point2D from = centre(Views.one(edge, "source"));
        List<Point2D> line = new ArrayList<>(List.of(from));
        List<?> points = Views.get(Views.one(edge, "bendpoints"), "points") instanceof List<?> list ? list : List.of();
        for (int i = 1; i < points.size() - 1; i++) {
            line.add(new Point2D.Double(
                    from.getX() + (Integer) Sirius.call(points.get(i), "getSourceX"),
                    from.getY() + (Integer) Sirius.call(points.get(i), "getSourceY")));
        }
        line.add(centre(Views.one(edge, "target")));
        return line;
    }

    /** The point at a share of a line's length. */
    public static Course.Spot spot(List<Point2D> line, double share) {
        double left = share
                * IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
                        .sum();
        int leg = 1;
        for (; leg < line.size() - 1 && left > line.get(leg).distance(line.get(leg - 1)); leg++) {
            left -= line.get(leg).distance(line.get(leg - 1));
        }
        Point2D start = line.get(leg - 1);
        double angle =
                Math.atan2(line.get(leg).getY() - start.getY(), line.get(leg).getX() - start.getX());
        return new Course.Spot(start.getX() + left * Math.cos(angle), start.getY() + left * Math.sin(angle), angle);
    }
}
