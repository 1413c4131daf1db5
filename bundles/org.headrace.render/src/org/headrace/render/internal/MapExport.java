package org.headrace.render.internal;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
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
            AtomicFile.write(file, out -> svg(scene, style, view, out));
        }
    }

    private static void svg(MapScene scene, MapStyle style, Viewport view, OutputStream out) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IOException(e);
        }
        context.setComment(null);
        context.setPrecision(3);
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        g.setSVGCanvasSize(new Dimension(view.width(), view.height()));
        MapPainter.paint(g, scene, style, view);
        org.w3c.dom.Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + view.width() + " " + view.height());
        try {
            // Batik's own writer splits characters outside the basic plane, and names an external DTD.
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
