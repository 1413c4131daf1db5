package org.headrace.io.table.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headrace.io.table.Table;

/** The cells of a sheet, before it is known which row is the header. */
public record Cells(String name, List<Table.Row> rows, boolean typed) {
    private static final int LONGEST_PREAMBLE = 30;
    private static final java.util.regex.Pattern NUMBER =
            java.util.regex.Pattern.compile("[+-]?[.,]?\\d[\\d.,]*([eE][+-]?\\d+)?");
    private static final java.util.regex.Pattern SURE_COMMA = java.util.regex.Pattern.compile(
            "[+-]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,})|\\d{4,},\\d+|\\d{1,3}(\\.\\d{3})+,\\d+)([eE][+-]?\\d+)?");
    private static final java.util.regex.Pattern SURE_POINT = java.util.regex.Pattern.compile(
            "[+-]?(0?\\.\\d+|\\d+\\.(\\d{1,2}|\\d{4,})|\\d{4,}\\.\\d+)([eE][+-]?\\d+)?");

    private static long filled(Table.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The header is the first of the fullest rows that come before any row of mainly numbers. */
    public Optional<Table> table() {
        List<Table.Row> used = rows.stream().filter(row -> filled(row) > 0).toList();
        int at = -1;
        for (int i = 0; i < Math.min(LONGEST_PREAMBLE, used.size()); i++) {
            boolean numeric = used.get(i).cells().stream().anyMatch(NUMBER.asMatchPredicate());
            if (numeric && at >= 0 && filled(used.get(i)) > 2) {
                break;
            }
            at = !numeric && filled(used.get(i)) > (at < 0 ? 1 : filled(used.get(at))) ? i : at;
        }
        if (at < 0) {
            return Optional.empty();
        }
        Table.Row header = used.get(at);
        if (at + 1 < used.size()
                && used.get(at + 1).cells().stream()
                        .map(Cells::bare)
                        .allMatch(cell -> cell.isEmpty() || Heading.isUnit(cell))) {
            Table.Row names = header;
            Table.Row units = used.get(++at);
            header = new Table.Row(
                    names.line(),
                    IntStream.range(0, names.cells().size())
                            .mapToObj(i -> names.cell(i)
                                    + (bare(units.cell(i)).isEmpty()
                                                    || bare(units.cell(i))
                                                            .equals(Heading.of(names.cell(i))
                                                                    .unit())
                                            ? ""
                                            : " (" + bare(units.cell(i)) + ")"))
                            .toList());
        }
        List<Table.Row> body = used.subList(at + 1, used.size());
        return Optional.of(new Table(name, header, body, !typed && has(body, SURE_COMMA) && !has(body, SURE_POINT)));
    }

    private static String bare(String unit) {
        return unit.replaceAll("[\\[\\]()]|^\\[?-]?$", "").strip();
    }

    private static boolean has(List<Table.Row> body, java.util.regex.Pattern form) {
        return body.stream().flatMap(row -> row.cells().stream()).anyMatch(form.asMatchPredicate());
    }
}
