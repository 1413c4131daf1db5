package org.headrace.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.headrace.model.Scheme;
import org.headrace.model.files.AtomicFile;
import org.headrace.model.files.FileProblem;

/** Writes one file format. It is registered at {@code org.headrace.io.formats}. */
public interface SchemeWriter {
    /** Writes a whole file, through {@link AtomicFile} so that a failure leaves the old one whole. Returns notes on what the format could not hold as it was. */
    List<FileProblem> write(Scheme scheme, Path file) throws IOException;
}
