package org.headrace.io.epanet.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.headrace.model.files.FileProblem;

/** The rows of a file by section, wherever and however often each section occurs, and what is wrong with them. */
final class InpFile {
    final List<FileProblem> errors = new ArrayList<>();
    final List<FileProblem> notes = new ArrayList<>();
    private final Map<Section, List<Row>> sections = new EnumMap<>(Section.class);

    InpFile(List<String> lines) {
        List<Row> current = null;
        boolean skipping = false;
        for (int i = 0; i < lines.size(); i++) {
            Row row = Row.parse(i + 1, lines.get(i));
            if (row.words().isEmpty()) {
                continue;
            }
            Section section = sectionNamed(row);
            if (section == Section.END) {
                noteTextAfterEnd(lines, i + 1);
                break;
            }
            if (section != null) {
                current = sections.computeIfAbsent(section, s -> new ArrayList<>());
            } else if (row.is(0, "[") && (row.words().size() == 1 || current != sections.get(Section.TITLE))) {
                errors.add(new FileProblem(
                        row.line(), "The section " + row.name() + " is not part of the EPANET format."));
                current = new ArrayList<>();
            } else if (current != null) {
                current.add(row);
            } else if (!skipping) {
                skipping = true;
                notes.add(new FileProblem(row.line(), "Text before the first section was left out."));
            }
        }
    }

    private void noteTextAfterEnd(List<String> lines, int from) {
        for (int i = from; i < lines.size(); i++) {
            if (!Row.parse(i + 1, lines.get(i)).words().isEmpty()) {
                notes.add(new FileProblem(i + 1, "Text after [END] was left out."));
                return;
            }
        }
    }

    private static Section sectionNamed(Row row) {
        if (row.is(0, "[")) {
            for (Section section : Section.values()) {
                if (row.is(0, "[" + section.name() + "]")) {
                    return section;
                }
            }
        }
        return null;
    }

    List<Row> rows(Section section) {
        return sections.getOrDefault(section, List.of());
    }

    void read(Section section, Consumer<Row> reader) {
        for (Row row : rows(section)) {
            attempt(section, row, reader);
        }
    }

    void attempt(Section section, Row row, Consumer<Row> reader) {
        try {
            reader.accept(row);
        } catch (BadRow e) {
            errors.add(new FileProblem(row.line(), section.subject(row.name()) + ": " + e.getMessage() + "."));
        }
    }

    void note(Row row, String text) {
        notes.add(new FileProblem(row == null ? 0 : row.line(), text));
    }
}
