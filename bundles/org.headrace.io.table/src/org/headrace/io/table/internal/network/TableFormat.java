package org.headrace.io.table.internal.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.headrace.io.Formats;
import org.headrace.io.SchemeWriter;
import org.headrace.io.TextFile;
import org.headrace.io.table.Sheet;
import org.headrace.io.table.Table;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;

/** A scheme as CSV or XLSX. */
public final class TableFormat implements TableSource, SchemeWriter {
    @Override
    public Found tables(Path file, double tolerance) throws FileException {
        List<Mapping> mappings =
                Table.read(file).stream().map(table -> new Mapping(file, table)).toList();
        try {
            return new Found(
                    mappings,
                    Formats.extensionOf(file).equals("csv")
                            ? TextFile.read(file).notes()
                            : List.of());
        } catch (IOException e) {
            throw FileException.of(file, "read", e);
        }
    }

    @Override
    public List<FileProblem> write(Scheme scheme, Path file) throws FileException {
        NetworkSheets sheets = new NetworkSheets(scheme);
        Sheet.write(
                Stream.of(
                                Stream.of(sheets.settings()),
                                sheets.byKind().values().stream().map(sheets::of),
                                Stream.of(sheets.bends(), sheets.curves()))
                        .flatMap(each -> each)
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .toList(),
                file);
        return sheets.notes();
    }
}
