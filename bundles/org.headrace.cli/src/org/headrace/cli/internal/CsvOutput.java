package org.headrace.cli.internal;

import java.io.PrintWriter;

/** Results as CSV (RFC 4180) in SI. It is for programs, so names are exactly as given. */
final class CsvOutput {
    private CsvOutput() {}

    static void print(ResultRows rows, boolean series, PrintWriter out) {
        out.print((series ? "time," : "") + "kind,id,quantity,value\n");
        (series ? rows.overTime() : rows.values())
                .forEach(row -> out.print((series ? ResultRows.exact(row.time()) + "," : "")
                        + ResultRows.kind(row.quantity().target()) + "," + field(row.name()) + ","
                        + field(row.quantity().id()) + "," + ResultRows.exact(row.value()) + "\n"));
    }

    static String field(String text) {

        return text.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
