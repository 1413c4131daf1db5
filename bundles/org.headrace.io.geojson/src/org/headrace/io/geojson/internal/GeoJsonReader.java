package org.headrace.io.geojson.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.io.table.Table;
import org.headrace.io.table.internal.Heading;
import org.headrace.io.table.internal.network.Mapping;
import org.headrace.io.table.internal.network.Role;
import org.headrace.io.table.internal.network.TableSource;
import org.headrace.model.Pipe;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;
import org.locationtech.jts.geom.Coordinate;

/** Reads points as nodes and lines as links. Their properties are read like the columns of a table. */
public final class GeoJsonReader implements TableSource {
    static final List<String> NAMES = List.of("name", "id", "label");

    private static final double MERCATOR_RADIUS = 6_378_137;
    private static final double LONGEST_LIKELY = 100_000;
    private static final Set<String> SHARED_BY_LENGTH = Stream.of(Role.LENGTH, Role.LOCAL_LOSS)
            .flatMap(role -> role.headings().stream())
            .map(Heading::key)
            .collect(Collectors.toSet());

    @Override
    public boolean hasLines() {
        return true;
    }

    @Override
    public Found tables(Path file, double tolerance) throws FileException {
        FeatureFile content = new FeatureFile(file);
        List<Table> tables = new ArrayList<>();
        JsonObject own = content.root.get(FeatureFile.OWN) instanceof JsonObject object ? object : new JsonObject();
        for (String name : List.of("Settings", "Curves")) {
            if (own.get(name) instanceof JsonArray rows) {
                tables.add(table(
                        name,
                        List.of(),
                        rows.asList().stream()
                                .filter(JsonElement::isJsonObject)
                                .map(row ->
                                        new Line(List.of(), new Feature(0, false, List.of(), row.getAsJsonObject()), 1))
                                .toList(),
                        List.of()));
            }
        }
        project(file, content, own)
                .ifPresent(origin -> tables.add(new Table(
                        "Settings",
                        new Table.Row(0, List.of("longitude", "latitude")),
                        List.of(new Table.Row(0, texts(origin.longitude(), origin.latitude()))),
                        Table.DecimalMark.POINT,
                        false)));
        Joiner joined = new Joiner(content.features, tolerance);
        tables.addAll(nodes(joined));
        tables.addAll(links(joined));
        return new Found(
                tables.stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(table -> new Mapping(file, table))
                        .toList(),
                content.notes);
    }

    /** Turns the coordinates into metres, and gives the origin if they were degrees. */
    private static Optional<Projection> project(Path file, FeatureFile content, JsonObject own) throws FileException {
        String system = Objects.toString(content.root.get("crs"), "");
        List<Coordinate> all = content.features.stream()
                .flatMap(feature -> feature.points().stream())
                .toList();
        if (system.matches(".*\\D(3857|900913)\\D.*")) {
            all.forEach(at -> at.setCoordinate(new Coordinate(
                    Math.toDegrees(at.x / MERCATOR_RADIUS),
                    Math.toDegrees(Math.atan(Math.sinh(at.y / MERCATOR_RADIUS))),
                    at.z)));
        } else if (own.has("planar") || !all.stream().allMatch(at -> Math.abs(at.x) <= 180 && Math.abs(at.y) <= 90)) {
            if (system.matches(".*(CRS84|\\D4326\\D).*")) {
                throw new FileException(
                        file,
                        "It says that it is in degrees, but a longitude lies beyond 180° or a latitude beyond 90°. The longitude comes first.");
            }
            if (!own.has("planar")) {
                content.notes.add(
                        new FileProblem(
                                0,
                                "The coordinates are no degrees, so they were taken as metres. If they are feet, export in WGS 84."));
            }
            return Optional.empty();
        }
        double first = all.get(0).x;
        Projection origin = own.get("origin") instanceof JsonPrimitive stated
                        && stated.getAsString().matches("-?\\d{1,3}\\.\\d+ -?[1-8]?\\d\\.\\d+")
                ? new Projection(
                        Double.parseDouble(stated.getAsString().split(" ")[0]),
                        Double.parseDouble(stated.getAsString().split(" ")[1]))
                : new Projection(
                        rounded(Math.IEEEremainder(
                                first
                                        + all.stream()
                                                .mapToDouble(at -> Math.IEEEremainder(at.x - first, 360))
                                                .average()
                                                .orElseThrow(),
                                360)),
                        rounded(all.stream().mapToDouble(at -> at.y).average().orElseThrow()));
        all.forEach(at -> at.setCoordinate(origin.toMap(at)));
        return Optional.of(origin);
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * 1000) / 1000;
    }

    private static List<String> texts(double... numbers) {
        return DoubleStream.of(numbers)
                .mapToObj(number -> Double.isNaN(number) ? "" : Double.toString(number))
                .toList();
    }

    /** A row: some cells from the geometry, and then the properties of a feature, of which it may be a share. */
    private record Line(List<String> leading, Feature feature, double share) {
        String cell(String key) {
            return share < 1
                            && SHARED_BY_LENGTH.contains(
                                    Heading.key(Heading.of(key).name()))
                            && feature.text(key).matches("\\d+(\\.\\d+)?")
                    ? Double.toString(share * Double.parseDouble(feature.text(key)))
                    : feature.text(key);
        }
    }

    private static Table table(String name, List<String> headings, List<Line> lines, List<String> replaced) {
        List<String> keys = lines.stream()
                .filter(line -> line.feature() != null)
                .flatMap(line -> line.feature().properties().keySet().stream())
                .distinct()
                .filter(key -> !replaced.contains(Heading.key(Heading.of(key).name())))
                .toList();
        return new Table(
                name,
                new Table.Row(0, Stream.concat(headings.stream(), keys.stream()).toList()),
                lines.stream()
                        .map(line -> new Table.Row(
                                0,
                                Stream.concat(
                                                line.leading().stream(),
                                                keys.stream().map(line::cell))
                                        .toList()))
                        .toList(),
                Table.DecimalMark.POINT,
                false);
    }

    private static String unique(String wanted, String prefix, Set<String> taken) {
        String name = wanted.isEmpty() ? prefix + (taken.size() + 1) : wanted;
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = name + "." + number;
        }
        return free;
    }

    private static List<Table> nodes(Joiner joined) {
        Set<String> taken = new HashSet<>();
        Map<String, List<Line>> byTitle = new LinkedHashMap<>();
        for (Joiner.Place place : joined.places) {
            place.name = unique(place.feature == null ? "" : place.feature.text(NAMES), "J", taken);
            boolean hasLevel = place.feature != null
                    && !place.feature.text(List.of("elevation")).isEmpty();
            byTitle.computeIfAbsent(
                            place.feature == null ? "Ends of lines" : title(place.feature, "Points"),
                            title -> new ArrayList<>())
                    .add(new Line(
                            Stream.concat(
                                            Stream.of(place.name),
                                            texts(place.at.x, place.at.y, hasLevel ? Double.NaN : place.at.z).stream())
                                    .toList(),
                            place.feature,
                            1));
        }
        return byTitle.entrySet().stream()
                .map(group -> table(
                        group.getKey(),
                        List.of("Name", "x (m)", "y (m)", "z (m)"),
                        group.getValue(),
                        List.of("name", "id", "x", "y", "z")))
                .toList();
    }

    /** Each kind of element gets a table of its own, since one label means different things in each. */
    private static String title(Feature feature, String otherwise) {
        return feature.text("element").isEmpty() ? otherwise : feature.text("element") + "s";
    }

    private static List<Table> links(Joiner joined) {
        Set<String> taken = new HashSet<>();
        Map<String, List<Line>> byTitle = new LinkedHashMap<>();
        List<Line> bends = new ArrayList<>();
        for (Joiner.Piece piece : joined.pieces) {
            String name = unique(piece.line().text(NAMES), "P", taken);
            byTitle.computeIfAbsent(title(piece.line(), "Lines"), title -> new ArrayList<>())
                    .add(new Line(List.of(name, piece.from().name, piece.to().name), piece.line(), piece.share()));
            piece.bends()
                    .forEach(at -> bends.add(new Line(
                            Stream.concat(Stream.of(name), texts(at.x, at.y, at.z).stream())
                                    .toList(),
                            null,
                            1)));
        }
        return Stream.concat(
                        byTitle.entrySet().stream()
                                .map(group -> table(
                                        group.getKey(),
                                        List.of("Name", "From", "To"),
                                        group.getValue(),
                                        List.of("name", "id", "from", "to"))),
                        Stream.of(table("Bends", List.of("Link", "x (m)", "y (m)", "z (m)"), bends, List.of())))
                .toList();
    }

    /** Far from the origin the map is stretched, so a pipe there gets its true length typed. */
    @Override
    public Loaded build(Found found) throws FileException {
        Loaded loaded = TableSource.super.build(found);
        Optional<Projection> origin = Projection.of(loaded.scheme());
        if (origin.isEmpty()) {
            return loaded;
        }
        List<Pipe> pipes = Schemes.pipes(loaded.scheme());
        pipes.stream().filter(pipe -> !pipe.isSetLength()).forEach(pipe -> {
            double length = origin.get().trueLength(pipe);
            if (Math.abs(length - Routes.length(pipe)) > 1e-3 + 1e-6 * length) {
                pipe.setLength(length);
            }
        });
        Stream<FileProblem> doubt = pipes.stream()
                .filter(pipe -> Routes.length(pipe) > LONGEST_LIKELY)
                .limit(1)
                .map(pipe -> new FileProblem(
                        0,
                        "The coordinates were taken as degrees, and " + Elements.describe(pipe) + " is "
                                + Numbers.readable(Routes.length(pipe) / 1000) + " km long. If they are metres, add \""
                                + FeatureFile.OWN
                                + "\": {\"planar\": true} at the top of the file."));
        return new Loaded(
                loaded.scheme(), Stream.concat(loaded.notes().stream(), doubt).toList());
    }
}
