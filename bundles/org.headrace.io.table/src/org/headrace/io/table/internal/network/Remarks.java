package org.headrace.io.table.internal.network;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.headrace.io.table.Table;
import org.headrace.model.files.FileProblem;

/** The errors and notes of an import, each once. Those of a further file, or of a sheet, name it. */
final class Remarks {
    final Set<FileProblem> errors = new LinkedHashSet<>();
    final Set<FileProblem> notes = new LinkedHashSet<>();
    private final Path file;

    Remarks(Path file) {
        this.file = file;
    }

    void error(Mapping mapping, Table.Row row, String text) {
        errors.add(at(mapping, row, text));
    }

    void note(Mapping mapping, Table.Row row, String text) {
        notes.add(at(mapping, row, text));
    }

    private FileProblem at(Mapping mapping, Table.Row row, String text) {
        FileProblem own = new FileProblem(
                row.line(),
                (mapping.table().name().isEmpty() ? "" : mapping.table().name() + ": ") + text);
        return mapping.file().equals(file)
                ? own
                : new FileProblem(0, own.in(mapping.file().getFileName()));
    }
}
