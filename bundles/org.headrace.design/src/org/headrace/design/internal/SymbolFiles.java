package org.headrace.design.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EObject;
import org.headrace.model.Node;
import org.headrace.model.files.AtomicFile;
import org.headrace.model.results.Target;
import org.headrace.render.internal.Glyph;

/** The map's symbols as SVG files, in whichever colour and direction a diagram asks for. Each is written on first use. */
public record SymbolFiles(Path folder) {
    private static final String PATH = "workspacePath";
    private static final String PREFIX = "/" + DesignPlugin.ID + "/symbols/";

    /** The name by which a diagram refers to a symbol. */
    static String pathOf(Glyph glyph) {
        return PREFIX + glyph.fileName();
    }

    /** The symbol of a node, in the colour of its result. */
    public static String pathOf(Node node, EObject diagram) {
        return pathOf(new Glyph(
                Glyph.Kind.of(node),
                Looks.of(node).colouring(Target.NODE, diagram).colour(node),
                0));
    }

    /** Colours the nodes of a diagram. A viewpoint can compute a path only by a customization, whose copies Sirius's validation then finds fault with. Call it inside a change. */
    static void tint(EObject diagram) {
        for (EObject view : Views.many(diagram, "ownedDiagramElements")) {
            EObject style = Views.one(view, "ownedStyle");
            if (Views.elementOf(view) instanceof Node node
                    && Views.get(style, PATH) instanceof String path
                    && path.startsWith("/org.headrace.")
                    && !path.equals(pathOf(node, diagram))) {
                Views.set(style, PATH, pathOf(node, diagram));
                Views.set(
                        style,
                        "customFeatures",
                        Stream.concat(((List<?>) Views.get(style, "customFeatures")).stream(), Stream.of(PATH))
                                .distinct()
                                .toList());
            }
        }
    }

    /** Empty if the path names no symbol. */
    public Optional<File> fileFor(IPath path) {
        String text = path.makeAbsolute().toString();
        return text.startsWith(PREFIX)
                ? Glyph.named(text.substring(PREFIX.length())).map(this::written)
                : Optional.empty();
    }

    private File written(Glyph glyph) {
        Path file = folder.resolve(glyph.fileName());
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(folder);
                AtomicFile.write(file, glyph::writeSvg);
            }
        } catch (IOException e) {
            ILog.of(SymbolFiles.class).error(e.getMessage(), e);
        }
        return file.toFile();
    }
}
