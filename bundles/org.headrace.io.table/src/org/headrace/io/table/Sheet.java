package org.headrace.io.table;

import java.nio.file.Path;
import java.util.List;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.io.Formats;
import org.headrace.io.table.internal.SheetWriter;
import org.headrace.model.files.AtomicFile;
import org.headrace.model.files.FileException;
import org.headrace.model.results.Quantity;

/** A table to write. */
public record Sheet(String name, List<String> headings, List<List<Cell>> rows) {
    /** Text or a number. */
    public record Cell(String text, double number) {
        /** Text, which is never taken for a formula. */
        public static Cell of(String text) {
            return new Cell(text, Double.NaN);
        }

        /** A number; NaN leaves the cell empty. */
        public static Cell of(double number) {
            return new Cell("", number);
        }

        /** A result in SI, in the units of a system or as the name of its state. */
        public static Cell of(Quantity quantity, double value, UnitSystem units) {
            return quantity.states().isEmpty() || Double.isNaN(value)
                    ? of(units.unit(quantity.dimension()).fromSi(value))
                    : of(quantity.formatBare(value, units));
        }

        /** Whether it holds a number. */
        public boolean isNumber() {
            return Double.isFinite(number);
        }
    }

    /** Whether the extension is {@code .csv} or {@code .xlsx}. */
    public static boolean accepts(Path file) {
        return List.of("csv", "xlsx").contains(Formats.extensionOf(file));
    }

    /** Writes a workbook, or one CSV file in which an empty line and a title stand before each sheet of several. */
    public static void write(List<Sheet> sheets, Path file) throws FileException {
        if (!accepts(file)) {
            throw new FileException(file, "Its extension names no table format. Use .csv or .xlsx.");
        }
        AtomicFile.write(
                file,
                Formats.extensionOf(file).equals("csv")
                        ? out -> SheetWriter.csv(sheets, out)
                        : out -> SheetWriter.xlsx(sheets, out));
    }
}
