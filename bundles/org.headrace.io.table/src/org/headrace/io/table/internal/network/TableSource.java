package org.headrace.io.table.internal.network;

import java.nio.file.Path;
import java.util.List;
import org.headrace.io.SchemeReader;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;

/** A format whose files come down to tables, so that the user can see and change how their columns are read. */
public interface TableSource extends SchemeReader {
    /** In m. */
    double USUAL_TOLERANCE = 0.1;

    /** The tables of a file, and what is to be said about how they came about. */
    record Found(List<Mapping> mappings, List<FileProblem> notes) {}

    /** Ends of lines that lie within the tolerance are joined, in a format that has lines. */
    Found tables(Path file, double tolerance) throws FileException;

    default boolean hasLines() {
        return false;
    }

    default Loaded build(Found found) throws FileException {
        return NetworkBuilder.build(found.mappings(), found.notes());
    }

    @Override
    default Loaded read(Path file) throws FileException {
        return build(tables(file, USUAL_TOLERANCE));
    }
}
