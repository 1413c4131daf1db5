package org.headrace.model.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How much a file may hold. Each limit lies well above a scheme of a million pipes. */
public final class Limits {
    /** The size of a file. */
    public static final long FILE_BYTES = 1L << 30;
    /** The number of elements and their details, or of lines in a text file. */
    public static final int ELEMENTS = 20_000_000;
    /** The depth to which subsystems, or the parts of any file, are nested. */
    public static final int NESTING = 200;

    private Limits() {}

    /** Refuses a file that is too large, or is no ordinary file, before it is read. */
    public static void requireSize(Path file) throws IOException {
        if (Files.size(file) > FILE_BYTES) {
            throw new FileException(file, "It is larger than the limit of " + (FILE_BYTES >> 20) + " MB.");
        }
        if (!Files.isRegularFile(file)) {
            throw new FileException(file, "It is not an ordinary file.");
        }
    }
}
