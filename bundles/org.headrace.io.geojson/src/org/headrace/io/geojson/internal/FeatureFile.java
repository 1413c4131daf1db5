package org.headrace.io.geojson.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.headrace.io.TextFile;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Limits;
import org.locationtech.jts.geom.Coordinate;

/** The points and lines of a GeoJSON file (RFC 7946), in the file's own coordinates. */
final class FeatureFile {
    /** The member in which an export keeps what is no feature. */
    static final String OWN = "headrace";

    final List<Feature> features = new ArrayList<>();
    final List<FileProblem> notes = new ArrayList<>();
    final JsonObject root;
    private final List<FileProblem> errors = new ArrayList<>();
    private int passedOver;

    FeatureFile(Path file) throws FileException {
        root = parse(file);
        List<JsonElement> all = root.get("features") instanceof JsonArray list ? list.asList() : List.of(root);
        for (int i = 0; i < all.size(); i++) {
            try {
                feature(i + 1, all.get(i).getAsJsonObject());
            } catch (IllegalStateException
                    | IllegalArgumentException
                    | UnsupportedOperationException
                    | IndexOutOfBoundsException e) {
                errors.add(
                        new FileProblem(
                                0,
                                "Feature " + (i + 1)
                                        + ": its geometry is not a point, or a line of two points or more, in finite numbers."));
            }
        }
        if (!errors.isEmpty()) {
            throw new FileException(file, errors);
        }
        if (features.isEmpty()) {
            throw new FileException(file, "It holds no points and no lines.");
        }
        if (passedOver > 0) {
            notes.add(new FileProblem(
                    0, "Features that are neither points nor lines were left out: " + passedOver + "."));
        }
    }

    private JsonObject parse(Path file) throws FileException {
        TextFile text;
        try {
            text = TextFile.read(file);
        } catch (IOException e) {
            throw FileException.of(file, "read", e);
        }
        notes.addAll(text.notes());
        try (JsonReader json = new JsonReader(new StringReader(String.join("\n", text.lines())))) {
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(Limits.NESTING);
            if (JsonParser.parseReader(json) instanceof JsonObject object && json.peek() == JsonToken.END_DOCUMENT) {
                return object;
            }
        } catch (JsonParseException | IOException e) {
            Matcher line = java.util.regex.Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw new FileException(
                    file,
                    List.of(new FileProblem(
                            line.find() ? Integer.parseInt(line.group(1)) : 0,
                            String.valueOf(e.getMessage()).contains("Nesting limit")
                                    ? "It is nested more than " + Limits.NESTING + " levels deep."
                                    : "It is not valid JSON here, or is cut short.")));
        }
        throw new FileException(file, "It is not GeoJSON.");
    }

    private void feature(int number, JsonObject feature) {
        JsonObject properties = feature.get("properties") instanceof JsonObject own ? own : new JsonObject();
        if (feature.has("id") && !properties.has("id")) {
            properties.add("id", feature.get("id"));
        }
        JsonObject geometry = feature.get("geometry") instanceof JsonObject own ? own : feature;
        String type = geometry.get("type") instanceof JsonPrimitive word
                ? word.getAsString().toLowerCase(Locale.ROOT)
                : "";
        if (!type.matches("(multi)?(point|linestring)")) {
            passedOver++;
            return;
        }
        JsonArray coordinates = Objects.requireNonNullElse(geometry.get("coordinates"), JsonNull.INSTANCE)
                .getAsJsonArray();
        for (JsonElement part : type.startsWith("multi") ? coordinates.asList() : List.<JsonElement>of(coordinates)) {
            boolean isLine = type.endsWith("linestring");
            List<Coordinate> points = (isLine ? part.getAsJsonArray().asList() : List.of(part))
                    .stream().map(FeatureFile::point).collect(Collectors.toCollection(ArrayList::new));
            if (isLine && points.size() < 2) {
                throw new IllegalArgumentException();
            }
            features.add(new Feature(number, isLine, points, properties));
        }
    }

    private static Coordinate point(JsonElement position) {
        double[] numbers = position.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        if (!DoubleStream.of(numbers).allMatch(number -> Math.abs(number) < 1e12)) {
            throw new IllegalArgumentException();
        }
        return new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
    }
}
