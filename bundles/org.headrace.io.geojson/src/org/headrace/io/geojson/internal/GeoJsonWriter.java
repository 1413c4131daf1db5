package org.headrace.io.geojson.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.io.SchemeWriter;
import org.headrace.io.table.Sheet;
import org.headrace.io.table.internal.network.NetworkSheets;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Scheme;
import org.headrace.model.files.AtomicFile;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.internal.meta.Labels;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;

/** Writes nodes as points and links as lines, with their inputs and newest results as properties. */
public final class GeoJsonWriter implements SchemeWriter {
    @Override
    public List<FileProblem> write(Scheme scheme, Path file) throws FileException {
        List<FileProblem> broken = Schemes.links(scheme).stream()
                .filter(link -> link.getFrom() == null
                        || link.getTo() == null
                        || !Double.isFinite(Routes.stations(link)
                                .get(link.getVertices().size() + 1)
                                .distance()))
                .map(link ->
                        new FileProblem(0, Elements.describe(link) + ": it cannot be drawn, so nothing was written."))
                .toList();
        if (!broken.isEmpty()) {
            throw new FileException(file, broken);
        }
        NetworkSheets sheets = new NetworkSheets(scheme);
        Optional<Projection> origin = Projection.of(scheme);
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            JsonObject own = new JsonObject();
            origin.ifPresentOrElse(
                    at -> own.addProperty(
                            "origin", Numbers.fixed(at.longitude(), 12) + " " + Numbers.fixed(at.latitude(), 12)),
                    () -> own.addProperty("planar", true));
            for (Sheet sheet : List.of(sheets.settings(), sheets.curves())) {
                JsonArray rows = new JsonArray();
                sheet.rows().forEach(row -> rows.add(properties(sheet, row)));
                own.add(sheet.name(), rows);
            }
            text.write("{\"type\":\"FeatureCollection\",\"" + FeatureFile.OWN + "\":" + own + ",\"features\":[");
            String separator = "\n";
            for (List<Element> elements : sheets.byKind().values()) {
                Sheet sheet = sheets.of(elements);
                for (int i = 0; i < elements.size(); i++) {
                    text.write(separator
                            + feature(
                                    elements.get(i),
                                    properties(sheet, sheet.rows().get(i)),
                                    origin));
                    separator = ",\n";
                }
            }
            text.write("\n]}\n");
            text.flush();
        });
        List<FileProblem> notes = new ArrayList<>(sheets.notes());
        if (origin.isEmpty()) {
            notes.add(
                    new FileProblem(
                            0,
                            "The scheme has no origin in degrees, so the coordinates are its own, in metres. Tell the GIS their system."));
        }
        return notes;
    }

    private static JsonObject properties(Sheet sheet, List<Sheet.Cell> row) {
        JsonObject properties = new JsonObject();
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i).isNumber()) {
                properties.addProperty(sheet.headings().get(i), row.get(i).number());
            } else if (!row.get(i).text().isEmpty()) {
                properties.addProperty(sheet.headings().get(i), row.get(i).text());
            }
        }
        return properties;
    }

    private static JsonObject feature(Element element, JsonObject properties, Optional<Projection> origin) {
        JsonObject geometry = new JsonObject();
        geometry.addProperty("type", element instanceof Node ? "Point" : "LineString");
        if (element instanceof Node node) {
            geometry.add("coordinates", position(node.getX(), node.getY(), node.getElevation(), origin));
        } else {
            JsonArray points = new JsonArray();
            Routes.stations((Link) element).forEach(at -> points.add(position(at.x(), at.y(), at.elevation(), origin)));
            geometry.add("coordinates", points);
        }
        properties.addProperty("element", Labels.of(element.eClass()));
        JsonObject feature = new JsonObject();
        feature.addProperty("type", "Feature");
        feature.add("geometry", geometry);
        feature.add("properties", properties);
        return feature;
    }

    private static JsonArray position(double x, double y, double level, Optional<Projection> origin) {
        JsonArray position = new JsonArray();
        origin.map(projection -> projection.toEarth(x, y))
                .map(at -> DoubleStream.of(at.lon2, at.lat2, level))
                .orElseGet(() -> DoubleStream.of(x, y, level))
                .forEach(position::add);
        return position;
    }
}
