package org.headrace.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.headrace.io.SchemeReader;
import org.headrace.io.SchemeWriter;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.model.files.PipenetFiles;

/** Headrace's own format, registered like any other. */
public final class PipenetFormat implements SchemeReader, SchemeWriter {
    @Override
    public Loaded read(Path file) throws IOException {
        return PipenetFiles.load(file);
    }

    @Override
    public List<FileProblem> write(Scheme scheme, Path file) throws IOException {
        PipenetFiles.save(scheme, file);
        return List.of();
    }
}
