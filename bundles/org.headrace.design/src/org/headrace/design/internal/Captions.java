package org.headrace.design.internal;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headrace.model.Node;
import org.headrace.render.internal.Course;

/** Puts each label on the side of its node or link where it covers least. Sirius would put them all on one side. */
final class Captions {
    private static final double WIDTH = 70;
    private static final double HEIGHT = 30;
    private static final double LETTER = 6.5;
    private static final int SAMPLES = 16;

    /** A place for a label, and how GMF writes it. */
    private record Side(Rectangle2D area, double x, double y) {}

    private final List<Point2D> obstacles = new ArrayList<>();

    private Captions() {}

    /** Moves the labels of those shapes and edges that are wanted. */
    static void place(List<EObject> shapes, List<EObject> edges, Predicate<EObject> wanted) {
        Captions captions = new Captions();
        edges.stream()
                .map(Positions::line)
                .forEach(line -> IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(i -> Positions.spot(line, (double) i / SAMPLES))
                        .forEach(spot -> captions.obstacles.add(new Point2D.Double(spot.x(), spot.y()))));
        shapes.stream()
                .filter(wanted)
                .filter(shape -> Views.elementOf(shape) instanceof Node)
                .forEach(shape -> captions.choose(shape, sidesOfShape(shape)));
        edges.stream().filter(wanted).forEach(edge -> captions.choose(edge, sidesOfEdge(edge)));
    }

    /** GMF measures from the shape's corner to the label's. */
    private static List<Side> sidesOfShape(EObject shape) {
        Point2D centre = Positions.centre(shape);
        Point2D size = Positions.size(shape);
        double width = LETTER
                * String.valueOf(Views.get(Views.one(shape, "element"), "name"))
                        .lines()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        return Stream.of(
                        new Point2D.Double(0, 1),
                        new Point2D.Double(0, -1),
                        new Point2D.Double(1, 0),
                        new Point2D.Double(-1, 0),
                        new Point2D.Double(0.7, 1),
                        new Point2D.Double(-0.7, 1))
                .map(way -> {
                    Rectangle2D area = new Rectangle2D.Double(
                            centre.getX() + way.x * (size.getX() + width) / 2 - width / 2,
                            centre.getY() + way.y * (size.getY() + HEIGHT) / 2 - HEIGHT / 2,
                            width,
                            HEIGHT);
                    return new Side(
                            area,
                            area.getX() - centre.getX() + size.getX() / 2,
                            area.getY() - centre.getY() + size.getY() / 2);
                })
                .toList();
    }

    /** GMF measures across the line, from its middle to the label's. */
    private static List<Side> sidesOfEdge(EObject edge) {
        Course.Spot middle = Positions.spot(Positions.line(edge), 0.5);
        double sin = Math.sin(middle.angle());
        double cos = Math.cos(middle.angle());
        double above = Math.copySign(30 * Math.abs(cos) + 46 * Math.abs(sin), -cos);
        return Stream.of(above, -above)
                .map(across -> new Side(around(middle.x() - across * sin, middle.y() + across * cos), 0, across))
                .toList();
    }

    private static Rectangle2D around(double x, double y) {
        return new Rectangle2D.Double(x - WIDTH / 2, y - HEIGHT / 2, WIDTH, HEIGHT);
    }

    private void choose(EObject view, List<Side> sides) {
        Side best = Collections.min(
                sides,
                Comparator.comparingLong(
                        side -> obstacles.stream().filter(side.area()::contains).count()));
        for (int i = 0; i < 9; i++) {
            obstacles.add(new Point2D.Double(
                    best.area().getX() + best.area().getWidth() / 2 * (i % 3),
                    best.area().getY() + HEIGHT / 2 * (i / 3)));
        }
        EObject place = Views.one(Views.many(view, "children").get(0), "layoutConstraint");
        Views.set(place, "x", (int) best.x());
        Views.set(place, "y", (int) best.y());
    }
}
