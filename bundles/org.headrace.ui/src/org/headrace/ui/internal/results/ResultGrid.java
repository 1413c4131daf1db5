package org.headrace.ui.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.Labels;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Column;
import org.headrace.model.results.Run;
import org.headrace.model.results.Target;
import org.headrace.render.internal.ColumnFormat;
import org.headrace.render.internal.Spreadsheets;

/** The rows and columns of the results table: one run's values for nodes, links or the network, sorted and filtered. */
final class ResultGrid {
    /** The columns before those of the results: name and kind. */
    static final int LEADING = 2;

    private final Run run;
    private final UnitSystem units;
    private final List<Column> columns;
    private final List<ColumnFormat> formats;
    private final List<Element> rows = new ArrayList<>();

    ResultGrid(Scheme scheme, Run run, Target target, String filter) {
        this.run = run;
        units = Schemes.units(scheme);
        columns = run.columns(target);
        formats =
                columns.stream().map(column -> new ColumnFormat(column, units)).toList();
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        List<? extends Element> all = switch (target) {
            case NODE -> Schemes.nodes(scheme);
            case LINK -> Schemes.links(scheme);
            case NETWORK -> List.of(scheme);
        };
        if (!columns.isEmpty()) {
            all.stream()
                    .filter(element -> wanted.isEmpty()
                            || Elements.describe(element)
                                    .toLowerCase(Locale.ROOT)
                                    .contains(wanted))
                    .forEach(rows::add);
        }
    }

    List<Element> rows() {
        return rows;
    }

    List<String> headings() {
        return Stream.concat(
                        Stream.of("Name", "Kind"),
                        columns.stream().map(column -> column.quantity().heading(units)))
                .toList();
    }

    String help(int column) {
        return column < LEADING ? "" : columns.get(column - LEADING).quantity().help();
    }

    List<String> cells(Element element) {
        List<String> cells = new ArrayList<>(List.of(Elements.name(element), Labels.of(element.eClass())));
        formats.forEach(format -> cells.add(format.cell(run, element)));
        return cells;
    }

    /** Rows without a value come last either way. Names with numbers in them sort as people count. */
    void sort(int column, boolean descending) {
        if (column >= LEADING) {
            sortBy(element -> run.value(element, columns.get(column - LEADING)).stream()
                    .map(value -> descending ? -value : value)
                    .findAny()
                    .orElse(Double.POSITIVE_INFINITY));
        } else {
            sortBy(element -> (column == 0 ? Elements.name(element) : Labels.of(element.eClass()))
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\d+", "000000000$0")
                    .replaceAll("0*(\\d{10})", "$1"));
            if (descending) {
                Collections.reverse(rows);
            }
        }
    }

    private <K extends Comparable<K>> void sortBy(Function<Element, K> key) {
        Map<Element, K> keys = new IdentityHashMap<>();
        rows.forEach(element -> keys.put(element, key.apply(element)));
        rows.sort(Comparator.comparing(keys::get));
    }

    /** Rows with their headings, separated by tabs, as spreadsheets paste them. */
    String asText(List<Element> chosen) {
        return Stream.concat(Stream.of(headings()), chosen.stream().map(this::cells))
                .map(cells -> cells.stream()
                        .map(cell -> Spreadsheets.asText(
                                cell.replaceAll("\\p{Cc}", " ").replace('"', '”')))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }
}
