package org.headrace.io.geojson.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Finds the nodes of lines: a point or an end joins whatever lies within the tolerance, and cuts a line that it meets on the way. */
final class Joiner {
    /** A node. Its feature is null where only lines end. */
    static final class Place {
        final Coordinate at;
        final Feature feature;
        String name = "";

        Place(Coordinate at, Feature feature) {
            this.at = at;
            this.feature = feature;
        }
    }

    /** A stretch of a line from one node to the next, with its share of the whole. */
    record Piece(Feature line, Place from, Place to, List<Coordinate> bends, double share) {}

    static final List<String> FROM = List.of("from");
    static final List<String> TO = List.of("to");

    final List<Place> places = new ArrayList<>();
    final List<Piece> pieces = new ArrayList<>();
    private final Quadtree index = new Quadtree();
    private final double tolerance;

    /** The features are in metres. A line whose properties name two points runs between those, and is not cut. */
    Joiner(List<Feature> features, double tolerance) {
        this.tolerance = tolerance;
        Map<String, Place> named = new HashMap<>();
        features.stream()
                .filter(feature -> !feature.isLine())
                .forEach(point -> named.putIfAbsent(
                        point.text(GeoJsonReader.NAMES), add(point.points().get(0), point)));
        named.remove("");
        List<Piece> whole = new ArrayList<>();
        for (Feature line : features.stream().filter(Feature::isLine).toList()) {
            List<Coordinate> points = line.points();
            boolean stated = named.containsKey(line.text(FROM)) && named.containsKey(line.text(TO));
            (stated ? pieces : whole)
                    .add(new Piece(
                            line,
                            stated ? named.get(line.text(FROM)) : end(points.get(0)),
                            stated ? named.get(line.text(TO)) : end(points.get(points.size() - 1)),
                            points.subList(1, points.size() - 1),
                            1));
        }
        whole.forEach(this::cut);
    }

    private Place add(Coordinate at, Feature feature) {
        Place place = new Place(at.copy(), feature);
        places.add(place);
        index.insert(new Envelope(at), place);
        return place;
    }

    private List<Place> near(Envelope box) {
        box.expandBy(tolerance);
        List<Place> found = new ArrayList<>();
        index.query(box, item -> {
            if (box.contains(((Place) item).at)) {
                found.add((Place) item);
            }
        });
        return found;
    }

    private Place end(Coordinate at) {
        Place place = near(new Envelope(at)).stream()
                .filter(other -> other.at.distance(at) <= tolerance)
                .min(Comparator.comparingDouble(other -> other.at.distance(at)))
                .orElseGet(() -> add(at, null));
        place.at.z = Double.isNaN(place.at.z) ? at.z : place.at.z;
        return place;
    }

    private void cut(Piece whole) {
        LineString line =
                new GeometryFactory().createLineString(whole.line().points().toArray(Coordinate[]::new));
        LengthIndexedLine along = new LengthIndexedLine(line);
        TreeMap<Double, Place> stops = new TreeMap<>();
        for (Place place : near(line.getEnvelopeInternal())) {
            double distance = along.project(place.at);
            Coordinate foot = along.extractPoint(distance);
            if (place != whole.from()
                    && place != whole.to()
                    && distance > tolerance
                    && distance < line.getLength() - tolerance
                    && foot.distance(place.at) <= tolerance) {
                place.at.z = Double.isNaN(place.at.z) ? foot.z : place.at.z;
                stops.put(distance, place);
            }
        }
        if (stops.isEmpty()) {
            pieces.add(whole);
            return;
        }
        stops.put(line.getLength(), whole.to());
        double start = 0;
        Place from = whole.from();
        for (Map.Entry<Double, Place> stop : stops.entrySet()) {
            Coordinate[] points = along.extractLine(start, stop.getKey()).getCoordinates();
            pieces.add(new Piece(
                    whole.line(),
                    from,
                    stop.getValue(),
                    List.of(points).subList(1, points.length - 1),
                    (stop.getKey() - start) / line.getLength()));
            start = stop.getKey();
            from = stop.getValue();
        }
    }
}
