package org.headrace.ui.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.io.table.Spreadsheets;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.Labels;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Column;
import org.headrace.model.results.ResultTable;
import org.headrace.model.results.Run;
import org.headrace.model.results.Target;
import org.headrace.render.internal.ColumnFormat;

/** The rows and columns of the results table, sorted and filtered: first some columns of text, then the numbers. */
final class ResultGrid {
    /**
     * One row.
     *
     * @param element may be null
     */
    record Row(Element element, Supplier<List<String>> texts, ToDoubleFunction<Column> value) {}

    private final UnitSystem units;
    private final List<String> textHeadings;
    private final List<ColumnFormat> formats;
    private final List<Row> rows;

    private ResultGrid(Scheme scheme, List<String> textHeadings, List<Column> columns, Stream<Row> all, String filter) {
        this.textHeadings = textHeadings;
        units = Schemes.units(scheme);
        formats =
                columns.stream().map(column -> new ColumnFormat(column, units)).toList();
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        rows = new ArrayList<>(all.filter(row -> wanted.isEmpty()
                        || String.join(" ", row.texts().get())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .toList());
    }

    static ResultGrid of(Scheme scheme, Run run, Target target, String filter) {
        List<? extends Element> all = switch (target) {
            case NODE -> Schemes.nodes(scheme);
            case LINK -> Schemes.links(scheme);
            case NETWORK -> List.of(scheme);
        };
        return new ResultGrid(
                scheme,
                List.of("Name", "Kind"),
                run.columns(target),
                all.stream()
                        .filter(element -> run.columns(target).stream()
                                .anyMatch(column -> run.value(element, column).isPresent()))
                        .map(element -> new Row(
                                element,
                                () -> List.of(Elements.name(element), Labels.of(element.eClass())),
                                column -> run.value(element, column).orElse(Double.NaN))),
                filter);
    }

    static ResultGrid of(Scheme scheme, ResultTable table, String filter) {
        Map<String, Element> byId = Schemes.byId(scheme);
        return new ResultGrid(
                scheme,
                table.textHeadings(),
                IntStream.range(0, table.quantities().size())
                        .mapToObj(table::column)
                        .toList(),
                IntStream.range(0, table.rows().size())
                        .mapToObj(i -> new Row(
                                byId.get(table.rows().get(i).elementId()),
                                table.rows().get(i)::texts,
                                column -> column.at(i))),
                filter);
    }

    List<Row> rows() {
        return rows;
    }

    /** The number of columns of text. */
    int leading() {
        return textHeadings.size();
    }

    List<String> headings() {
        return Stream.concat(
                        textHeadings.stream(),
                        formats.stream()
                                .map(format -> format.column().quantity().heading(units)))
                .toList();
    }

    String help(int column) {
        return column < leading()
                ? ""
                : formats.get(column - leading()).column().quantity().help();
    }

    List<String> cells(Row row) {
        return Stream.concat(
                        row.texts().get().stream(),
                        formats.stream().map(format -> format.cell(row.value().applyAsDouble(format.column()))))
                .toList();
    }

    /** Rows without a value come last either way. Names with numbers in them sort as people count. */
    void sort(int column, boolean descending) {
        if (column >= leading()) {
            sortBy(row -> (descending ? -1 : 1)
                    * row.value().applyAsDouble(formats.get(column - leading()).column()));
        } else {
            sortBy(row -> row.texts()
                    .get()
                    .get(column)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\d+", "000000000$0")
                    .replaceAll("0*(\\d{10})", "$1"));
            if (descending) {
                Collections.reverse(rows);
            }
        }
    }

    private <K extends Comparable<K>> void sortBy(Function<Row, K> key) {
        Map<Row, K> keys = new IdentityHashMap<>();
        rows.forEach(row -> keys.put(row, key.apply(row)));
        rows.sort(Comparator.comparing(keys::get));
    }

    /** Rows with their headings, separated by tabs, as spreadsheets paste them. */
    String asText(List<Row> chosen) {
        return Stream.concat(Stream.of(headings()), chosen.stream().map(this::cells))
                .map(cells -> cells.stream()
                        .map(cell -> Spreadsheets.asText(
                                cell.replaceAll("\\p{Cc}", " ").replace('"', '”')))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }
}
