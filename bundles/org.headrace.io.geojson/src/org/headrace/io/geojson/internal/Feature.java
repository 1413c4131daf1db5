package org.headrace.io.geojson.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.headrace.io.table.internal.Heading;
import org.headrace.model.query.Elements;
import org.locationtech.jts.geom.Coordinate;

/**
 * One point, or one line, with its properties as text.
 *
 * @param number counted from 1 in the file
 */
record Feature(int number, boolean isLine, List<Coordinate> points, JsonObject properties) {
    /** The key of a property that has one of these names. */
    private Optional<String> key(List<String> names) {
        return names.stream()
                .flatMap(name -> properties.keySet().stream()
                        .filter(key -> Heading.key(Heading.of(key).name()).equals(Heading.key(name))
                                && !text(key).isEmpty()))
                .findFirst();
    }

    String text(String key) {
        return properties.get(key) instanceof JsonPrimitive value ? Elements.storable(value.getAsString()) : "";
    }

    /** Empty if it has none of them. */
    String text(List<String> names) {
        return key(names).map(this::text).orElse("");
    }
}
