package org.headrace.io.table.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headrace.io.table.Table;

/** The cells of a sheet, before it is known which row is the header. */
public record Cells(String name, List<Table.Row> rows, Table.DecimalMark mark, boolean hidden) {
    static final int LONGEST_PREAMBLE = 30;
    private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,]*([eE][+-]?\\d+)?\\s*(.*)");

    private static boolean isNumber(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches()
                && (number.group(2).isEmpty()
                        || Heading.isUnit(number.group(2))
                        || number.group(2).matches("-\\d\\d-\\d\\d"));
    }

    private static long filled(Table.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The header is the first of the fullest rows that come before any row of mainly numbers. */
    public Optional<Table> table() {
        List<Table.Row> used = rows.stream().filter(row -> filled(row) > 0).toList();
        int at = -1;
        for (int i = 0; i < Math.min(LONGEST_PREAMBLE, used.size()); i++) {
            boolean numeric = used.get(i).cells().stream().anyMatch(Cells::isNumber);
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
        return Optional.of(new Table(name, header, body, mark, hidden));
    }

    private static String bare(String unit) {
        return unit.replaceAll("[\\[\\]()]|^\\[?-]?$", "").strip();
    }
}
