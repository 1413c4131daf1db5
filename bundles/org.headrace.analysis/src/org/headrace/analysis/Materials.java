package org.headrace.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.ResultTable;

/** Lines for the bill of materials. The design report gathers the table of this id from every run. */
public final class Materials {
    /** The id of the table. */
    public static final String ID = "materials";

    private static final List<Quantity> COLUMNS = List.of(
            Quantity.ofNetwork("count", "Count", Dimension.NUMBER, "How many."),
                    Quantity.ofNetwork("length", "Length", Dimension.LENGTH, "In all."),
            Quantity.ofNetwork("volume", "Volume", Dimension.VOLUME, "In all."),
                    Quantity.ofNetwork("mass", "Mass", Dimension.MASS, "In all."));

    private final Map<String, double[]> items = new LinkedHashMap<>();

    /** Adds to the line of an item. What does not apply is NaN, and so is a sum of which a part is not known. */
    public void add(String item, double count, double length, double volume, double mass) {
        items.merge(
                item,
                new double[] {count, length, volume, mass},
                (old, more) -> IntStream.range(0, old.length)
                        .mapToDouble(i -> old[i] + more[i])
                        .toArray());
    }

    /** Adds one piece. */
    public void addOne(String item) {
        add(item, 1, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The lines so far. */
    public ResultTable table() {
        return new ResultTable(
                ID,
                "Materials",
                List.of("Item"),
                COLUMNS,
                items.entrySet().stream()
                        .map(item -> new ResultTable.Row(
                                "",
                                List.of(item.getKey()),
                                DoubleStream.of(item.getValue()).boxed().toList()))
                        .toList());
    }
}
