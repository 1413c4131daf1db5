package org.headrace.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.model.plugins.Extensions;

/** Reads and writes schemes in whichever installed format the file's extension names. */
public final class Formats {
    private static final String READER = "reader";
    private static final String WRITER = "writer";

    private Formats() {}

    /** Every installed format, ordered by extension. */
    public static List<Format> all() {
        return declarations()
                .map(e -> new Format(
                        extensionOf(e),
                        e.getAttribute("name"),
                        e.getAttribute(READER) != null,
                        e.getAttribute(WRITER) != null))
                .toList();
    }

    /** Reads a file. */
    public static Loaded read(Path file) throws FileException {
        if (Files.isDirectory(file)) {
            throw new FileException(file, "It is a folder, not a file.");
        }
        IConfigurationElement format = find(file, READER, "read");
        try {
            return readerOf(file).read(file);
        } catch (IOException e) {
            throw FileException.of(file, "read", e);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw pluginFault(file, format, e);
        }
    }

    /** The reader of a file's format. */
    public static SchemeReader readerOf(Path file) throws FileException {
        IConfigurationElement format = find(file, READER, "read");
        try {
            return (SchemeReader) format.createExecutableExtension(READER);
        } catch (CoreException | RuntimeException | LinkageError e) {
            throw pluginFault(file, format, e);
        }
    }

    /** Writes a file, and returns notes on what its format could not hold as it was. */
    public static List<FileProblem> write(Scheme scheme, Path file) throws FileException {
        IConfigurationElement format = find(file, WRITER, "written");
        try {
            return ((SchemeWriter) format.createExecutableExtension(WRITER)).write(scheme, file);
        } catch (IOException e) {
            throw FileException.of(file, "written", e);
        } catch (CoreException | RuntimeException | LinkageError | StackOverflowError e) {
            throw pluginFault(file, format, e);
        }
    }

    /** Throws, naming the formats that would do, unless the file's extension is of one that can be written. */
    public static void requireWritable(Path file) throws FileException {
        find(file, WRITER, "written");
    }

    /** The extension of a file in lower case, without the dot; empty if it has none. */
    public static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The name of a file without its extension. */
    public static String baseName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static IConfigurationElement find(Path file, String role, String verb) throws FileException {
        List<IConfigurationElement> able =
                declarations().filter(e -> e.getAttribute(role) != null).toList();
        return able.stream()
                .filter(e -> extensionOf(e).equals(extensionOf(file)))
                .findFirst()
                .orElseThrow(() -> new FileException(
                        file,
                        "Its extension names no format that can be " + verb + ". Use "
                                + able.stream().map(e -> "." + extensionOf(e)).collect(Collectors.joining(" or "))
                                + "."));
    }

    private static Stream<IConfigurationElement> declarations() {
        return Extensions.at("org.headrace.io.formats").stream()
                .filter(e -> e.getAttribute("extension") != null)
                .sorted(Comparator.comparing(Formats::extensionOf));
    }

    private static String extensionOf(IConfigurationElement format) {
        return format.getAttribute("extension").toLowerCase(Locale.ROOT);
    }

    private static FileException pluginFault(Path file, IConfigurationElement format, Throwable cause) {
        FileException exception = new FileException(
                file,
                "The plug-in " + format.getContributor().getName() + " failed on it: "
                        + Objects.toString(cause.getMessage(), cause.getClass().getSimpleName()));
        exception.initCause(cause);
        return exception;
    }
}
