package org.headrace.hydraulics.internal;

import java.util.stream.Stream;
import org.headrace.hydraulics.Polyline;
import org.headrace.hydraulics.Zeta;

/** One axis of a table. A table is read along straight lines, and is held at its edge beyond it. */
public record Scale(String name, double... marks) {
    /** Reads a table of one row. */
    public Zeta read(double at, double... values) {
        double last = marks[marks.length - 1];
        return Zeta.of(new Polyline(marks, values).at(Math.max(marks[0], Math.min(last, at))))
                .within(name, at, marks[0], last);
    }

    /** Reads a table with one row for each mark of this scale, and one column for each of another. */
    public Zeta read(double at, Scale columns, double across, double[][] rows) {
        Zeta zeta = read(
                at,
                Stream.of(rows)
                        .mapToDouble(row -> columns.read(across, row).value())
                        .toArray());
        return columns.read(across, rows[0]).doubts().stream().reduce(zeta, Zeta::doubting, (one, other) -> one);
    }
}
