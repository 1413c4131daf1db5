package org.headrace.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.headrace.model.query.Elements;
import org.headrace.model.results.Runs;

/** Results as CSV (RFC 4180) in SI. It is for programs, so names are exactly as given. */
final class CsvOutput {
    private CsvOutput() {}

    /** With {@code named}, each row starts with its scenario, which is empty for the scheme itself. */
    static void print(List<ResultRows> runs, boolean named, boolean series, PrintWriter out) {
        out.print((named ? "scenario," : "") + (series ? "time," : "") + "kind,id,quantity,value\n");
        runs.forEach(rows -> print(
                rows,
                named
                        ? field(Runs.scenario(rows.scheme(), rows.run())
                                        .map(Elements::name)
                                        .orElse("")) + ","
                        : "",
                series,
                out));
    }

    private static void print(ResultRows rows, String start, boolean series, PrintWriter out) {
        (series ? rows.overTime() : rows.values())
                .forEach(row -> out.print(start + (series ? ResultRows.exact(row.time()) + "," : "")
                        + ResultRows.kind(row.quantity().target()) + "," + field(row.name()) + ","
                        + field(row.quantity().id()) + "," + ResultRows.exact(row.value()) + "\n"));
    }

    static String field(String text) {

        return text.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
