package org.headrace.render.internal;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.headrace.model.files.AtomicFile;
import org.headrace.model.files.FileException;

/** Writes the map of a whole scheme to a picture file. */
public final class MapExport {
    private static final int WIDTH = 1400;
    private static final int LEAST_HEIGHT = 420;
    private static final int GREATEST_HEIGHT = 1200;

    private MapExport() {}

    /** Whether the extension is {@code .svg} or {@code .png}. */
    public static boolean accepts(Path file) {
        return has(file, ".svg") || has(file, ".png");
    }

    private static boolean has(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    public static void write(MapScene scene, MapStyle style, Path file) throws FileException {
        if (!accepts(file)) {
            throw new FileException(file, "Its extension names no picture format. Use .svg or .png.");
        }
        if (!Fonts.areAvailable()) {
            throw new FileException(file, Fonts.ADVICE);
        }
        Rectangle2D area = scene.bounds();
        int height = (int) Math.max(
                LEAST_HEIGHT, Math.min(GREATEST_HEIGHT, 0.8 * WIDTH * area.getHeight() / area.getWidth() + 100));
        Viewport view = MapPainter.fit(scene, style, WIDTH, height);
        if (has(file, ".png")) {
            AtomicFile.write(file, out -> ImageIO.write(MapPainter.image(scene, style, view, 1.5), "png", out));
        } else {
            AtomicFile.write(
                    file,
                    out -> Svg.write(view.width(), view.height(), g -> MapPainter.paint(g, scene, style, view), out));
        }
    }
}
