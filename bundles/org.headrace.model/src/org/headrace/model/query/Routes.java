package org.headrace.model.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headrace.hydraulics.Polyline;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Vertex;

/** The course of a link in space. The link must have both of its nodes. */
public final class Routes {
    /**
     * A point on the axis of a link, in m.
     *
     * @param distance along the drawn route from the first node, in three dimensions
     */
    public record Station(double x, double y, double elevation, double distance) {}

    private Routes() {}

    /** The length that the pipe was given, or else that of its route. */
    public static double length(Pipe pipe) {
        if (pipe.isSetLength()) {
            return pipe.getLength();
        }
        List<Station> stations = stations(pipe);
        return stations.get(stations.size() - 1).distance();
    }

    /** The first node, each bend, and the second node. A bend without a level lies on an even slope. */
    public static List<Station> stations(Link link) {
        int count = (link.eIsSet(Literals.LINK__VERTICES) ? link.getVertices().size() : 0) + 2;
        double[] x = new double[count];
        double[] y = new double[count];
        double[] z = new double[count];
        double[] inPlan = new double[count];
        for (int i = 0; i < count; i++) {
            if (i == 0 || i == count - 1) {
                Node node = i == 0 ? link.getFrom() : link.getTo();
                x[i] = node.getX();
                y[i] = node.getY();
                z[i] = node.getElevation();
            } else {
                Vertex vertex = link.getVertices().get(i - 1);
                x[i] = vertex.getX();
                y[i] = vertex.getY();
                z[i] = vertex.isSetElevation() ? vertex.getElevation() : Double.NaN;
            }
            inPlan[i] = i == 0 ? 0 : inPlan[i - 1] + distance(x[i] - x[i - 1], y[i] - y[i - 1], 0);
        }
        interpolateLevels(z, inPlan);
        List<Station> stations = new ArrayList<>(count);
        double along = 0;
        for (int i = 0; i < count; i++) {
            along += i == 0 ? 0 : distance(x[i] - x[i - 1], y[i] - y[i - 1], z[i] - z[i - 1]);
            stations.add(new Station(x[i], y[i], z[i], along));
        }
        return stations;
    }

    /** The level of the axis at even steps along the route, with both ends. */
    public static double[] levels(Link link, int parts) {
        List<Station> stations = stations(link);
        double length = stations.get(stations.size() - 1).distance();
        double[] levels = new double[parts + 1];
        for (int i = 0, leg = 1; i <= parts; i++) {
            double place = length * i / parts;
            while (leg < stations.size() - 1 && stations.get(leg).distance() < place) {
                leg++;
            }
            Station before = stations.get(leg - 1);
            double span = stations.get(leg).distance() - before.distance();
            levels[i] = before.elevation()
                    + (span == 0
                            ? 0
                            : (place - before.distance())
                                    / span
                                    * (stations.get(leg).elevation() - before.elevation()));
        }
        return levels;
    }

    /** The level of the axis over the share of the length. */
    public static Polyline axis(Link link) {
        List<Station> stations = stations(link);
        double length = stations.get(stations.size() - 1).distance();
        TreeMap<Double, Double> levels = new TreeMap<>(
                Map.of(0.0, link.getFrom().getElevation(), 1.0, link.getTo().getElevation()));
        stations.stream()
                .filter(station -> length > 0)
                .forEach(station -> levels.put(station.distance() / length, station.elevation()));
        return new Polyline(
                levels.keySet().stream().mapToDouble(x -> x).toArray(),
                levels.values().stream().mapToDouble(y -> y).toArray());
    }

    /** The share of the length in plan at a share of the true length. */
    public static double shareInPlan(Link link, double share) {
        List<Station> stations = stations(link);
        double place = share * stations.get(stations.size() - 1).distance();
        double passed = 0;
        double whole = 0;
        for (int i = 1; i < stations.size(); i++) {
            Station before = stations.get(i - 1);
            double span = stations.get(i).distance() - before.distance();
            double inPlan =
                    distance(stations.get(i).x() - before.x(), stations.get(i).y() - before.y(), 0);
            passed += span == 0 ? 0 : inPlan * Math.max(0, Math.min(1, (place - before.distance()) / span));
            whole += inPlan;
        }
        return whole == 0 ? 0 : passed / whole;
    }

    private static void interpolateLevels(double[] z, double[] inPlan) {
        int known = 0;
        for (int next = 1; next < z.length; next++) {
            if (!Double.isNaN(z[next])) {
                double span = inPlan[next] - inPlan[known];
                for (int i = known + 1; i < next; i++) {
                    z[i] = z[known] + (span == 0 ? 0 : (z[next] - z[known]) * (inPlan[i] - inPlan[known]) / span);
                }
                known = next;
            }
        }
    }

    private static double distance(double dx, double dy, double dz) {
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
