package org.headrace.io.geojson.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.headrace.model.Pipe;
import org.headrace.model.Scheme;
import org.headrace.model.query.Routes;
import org.locationtech.jts.geom.Coordinate;

/** Between longitude and latitude on WGS 84 and a map in metres, which is azimuthal equidistant about its origin. */
record Projection(double longitude, double latitude) {
    static Optional<Projection> of(Scheme scheme) {
        return Optional.of(new Projection(scheme.getLongitude(), scheme.getLatitude()))
                .filter(origin -> scheme.isSetLongitude() && scheme.isSetLatitude() && Math.abs(origin.latitude) <= 90);
    }

    Coordinate toMap(Coordinate place) {
        GeodesicData way = Geodesic.WGS84.Inverse(latitude, longitude, place.y, place.x);
        // To the micrometre, which is what the degrees are written to.
        return new Coordinate(
                Math.rint(1e6 * way.s12 * Math.sin(Math.toRadians(way.azi1))) / 1e6,
                Math.rint(1e6 * way.s12 * Math.cos(Math.toRadians(way.azi1))) / 1e6,
                place.z);
    }

    GeodesicData toEarth(double x, double y) {
        return Geodesic.WGS84.Direct(latitude, longitude, Math.toDegrees(Math.atan2(x, y)), Math.hypot(x, y));
    }

    /** Along geodesics, with the differences in level. */
    double trueLength(Pipe pipe) {
        List<Routes.Station> route = Routes.stations(pipe);
        return IntStream.range(1, route.size())
                .mapToDouble(i -> {
                    GeodesicData from =
                            toEarth(route.get(i - 1).x(), route.get(i - 1).y());
                    GeodesicData to = toEarth(route.get(i).x(), route.get(i).y());
                    return Math.hypot(
                            Geodesic.WGS84.Inverse(from.lat2, from.lon2, to.lat2, to.lon2).s12,
                            route.get(i).elevation() - route.get(i - 1).elevation());
                })
                .sum();
    }
}
