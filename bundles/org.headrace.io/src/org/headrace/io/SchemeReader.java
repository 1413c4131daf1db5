package org.headrace.io;

import java.io.IOException;
import java.nio.file.Path;
import org.headrace.model.files.FileException;
import org.headrace.model.files.Loaded;

/** Reads one file format. It is registered at {@code org.headrace.io.formats}. */
public interface SchemeReader {
    /**
     * Reads a whole file. Every element must get an id.
     *
     * @throws FileException with all problems of the file at once
     */
    Loaded read(Path file) throws IOException;
}
