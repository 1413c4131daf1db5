package org.headrace.model.files;

/**
 * One reason why a file cannot be read, or a note on how it was read.
 *
 * @param line counted from 1; 0 if the problem is not on one line
 * @param message a sentence that names the element and the cause
 */
public record FileProblem(int line, String message) {
    /** The problem as {@code file:line: message}. */
    public String in(Object file) {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
