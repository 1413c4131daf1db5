package org.headrace.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.headrace.model.Scheme;
import org.headrace.model.internal.files.PipenetResourceFactory;
import org.headrace.model.internal.files.ResultsFile;

/** Loads and saves {@code .pipenet} files together with the results beside them. */
public final class PipenetFiles {
    /** The extension of model files, without the dot. */
    public static final String EXTENSION = "pipenet";

    private PipenetFiles() {}

    /** Where the runs of a model are kept: its name with {@code .results} added. */
    public static Path resultsOf(Path model) {
        return model.resolveSibling(model.getFileName() + ".results");
    }

    /** Reads a model into a resource of its own. Results that cannot be read are left out, with a note. */
    public static Loaded load(Path file) throws FileException {
        Resource resource = resourceFor(file);
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, Map.of());
        } catch (FileException e) {
            throw new FileException(file, e.problems());
        } catch (IOException e) {
            throw FileException.of(file, "read", e);
        }
        Scheme scheme = (Scheme) resource.getContents().get(0);
        Path results = resultsOf(file);
        if (Files.exists(results)) {
            try {
                scheme.getRuns().addAll(ResultsFile.read(results));
            } catch (IOException e) {
                return new Loaded(
                        scheme,
                        List.of(
                                new FileProblem(
                                        0,
                                        "The saved results in " + results.getFileName()
                                                + " are damaged or from a newer release, and were left out. The model is whole; run the analyses again.")));
            }
        }
        return new Loaded(scheme, List.of());
    }

    /** Writes the model and then its runs, each atomically. A scheme that has no resource yet is given one. */
    public static void save(Scheme scheme, Path file) throws FileException {
        if (scheme.eResource() == null) {
            resourceFor(file).getContents().add(scheme);
        }
        AtomicFile.write(file, out -> scheme.eResource().save(out, Map.of()));
        Path results = resultsOf(file);
        if (!scheme.getRuns().isEmpty()) {
            AtomicFile.write(results, out -> ResultsFile.write(scheme.getRuns(), out));
            return;
        }
        try {
            Files.deleteIfExists(results);
        } catch (IOException e) {
            throw FileException.of(results, "removed", e);
        }
    }

    private static Resource resourceFor(Path file) {
        return new PipenetResourceFactory()
                .createResource(URI.createFileURI(file.toAbsolutePath().toString()));
    }
}
