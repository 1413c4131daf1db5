package org.headrace.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lines of text in aligned columns. */
final class TextTable {
    private final int leftAligned;
    private final List<List<String>> rows = new ArrayList<>();

    /** The first columns are set flush left, and the others flush right. */
    TextTable(int leftAligned) {
        this.leftAligned = leftAligned;
    }

    TextTable add(List<String> cells) {
        rows.add(cells.stream()
                .map(cell -> Console.printable(cell).replace('\n', ' '))
                .toList());
        return this;
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i < leftAligned ? row.get(i) + padding : padding + row.get(i))
                        .append("  ");
            }
            out.print(line.toString().stripTrailing() + "\n");
        }
    }

    /** The first row is the heading. */
    void printMarkdown(PrintWriter out) {
        for (int i = 0; i < rows.size(); i++) {
            out.print(rows.get(i).stream()
                    .map(cell -> cell.replace("|", ", "))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
            out.print(i == 0 ? "| --- ".repeat(rows.get(0).size()) + "|\n" : "");
        }
    }
}
