package org.headrace.io.epanet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes back the text that an import kept. It follows renamed elements, and a row about a deleted one becomes a comment. */
final class ForeignWriter {
    private final Export out;
    private final Map<String, String> ids = new HashMap<>();

    ForeignWriter(Export out) {
        this.out = out;
        Stream.of(out.nodes, out.links, out.patterns).forEach(family -> ids.putAll(family.byElementId()));
    }

    void write() {
        for (Section section : Section.values()) {
            out.kept.rows(section).stream()
                    .filter(row -> section == Section.OPTIONS
                            ? Options.isForeignOption(row)
                            : section != Section.TIMES || Options.isForeignTime(row))
                    .forEach(row -> write(section, row));
        }
    }

    private void write(Section section, Row row) {
        List<String> words = new ArrayList<>(row.words());
        for (int i = 0; i < words.size(); i++) {
            String family = family(section, row, i);
            if (family != null) {
                words.set(i, ids.get(Names.idOf(family, words.get(i))));
            }
        }
        if (words.contains(null)) {
            out.row(section, ";" + row.text());
            out.note("Kept rows about elements that no longer exist became comments.", out.scheme);
        } else {
            out.row(section, words.equals(row.words()) ? row.text() : String.join("\t", words));
        }
    }

    /** What a word names, or null. */
    private static String family(Section section, Row row, int index) {
        return switch (section) {
            case QUALITY -> index == 0 && row.last() == 1 ? "node" : null;
            case MIXING -> index == 0 ? "node" : null;
            case SOURCES ->
                index == 0
                        ? "node"
                        : index == 3 && !row.is(3, "*") && !row.words().get(3).isEmpty() ? "pattern" : null;
            case OPTIONS -> index == 2 && row.is(0, "QUAL") && row.is(1, "TRACE") ? "node" : null;
            case REACTIONS ->
                index != 1 || row.last() != 2
                        ? null
                        : row.is(0, "TANK") ? "node" : row.is(0, "BULK") || row.is(0, "WALL") ? "link" : null;
            case ENERGY ->
                index == 1 && row.is(0, "PUMP")
                        ? "link"
                        : index == row.last() && index > 0 && row.is(index - 1, "PATT") ? "pattern" : null;
            case REPORT ->
                index == 0 || row.is(1, "ALL") || row.is(1, "NONE")
                        ? null
                        : row.is(0, "NODE") ? "node" : row.is(0, "LINK") ? "link" : null;
            default -> null;
        };
    }
}
