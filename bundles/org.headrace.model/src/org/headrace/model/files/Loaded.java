package org.headrace.model.files;

import java.util.List;
import org.headrace.model.Scheme;

/**
 * A scheme that was read from a file. It may still fail validation.
 *
 * @param notes what the user should know about how the file was read
 */
public record Loaded(Scheme scheme, List<FileProblem> notes) {
    /** Copies the notes. */
    public Loaded {
        notes = List.copyOf(notes);
    }
}
