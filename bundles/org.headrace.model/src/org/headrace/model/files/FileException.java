package org.headrace.model.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A file could not be read or written. The message is for the user: one line for each problem, with the file's name. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient List<FileProblem> problems;

    /** All problems of a file at once. */
    public FileException(Object file, List<FileProblem> problems) {
        super(problems.stream().map(problem -> problem.in(file)).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** One problem of the file as a whole. */
    public FileException(Object file, String message) {
        this(file, List.of(new FileProblem(0, message)));
    }

    /** Puts a failure of the file system into words. The verb completes "It cannot be ...". */
    public static FileException of(Path file, String verb, IOException cause) {
        if (cause instanceof FileException known) {
            return known;
        }
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else {
            reason = cause instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : cause.getMessage();
        }
        FileException exception = new FileException(file, "It cannot be " + verb + ": " + reason + ".");
        exception.initCause(cause);
        return exception;
    }

    /** The problems, in the order of their lines. */
    public List<FileProblem> problems() {
        return problems;
    }
}
