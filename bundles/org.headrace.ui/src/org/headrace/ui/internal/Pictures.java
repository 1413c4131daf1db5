package org.headrace.ui.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Brings pictures from Java2D to SWT. */
public final class Pictures {
    private Pictures() {}

    /** The image has one int for each pixel. */
    public static ImageData pixels(BufferedImage image) {
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteBuffer bytes = ByteBuffer.allocate(4 * rgb.length);
        bytes.asIntBuffer().put(rgb);
        return new ImageData(
                image.getWidth(), image.getHeight(), 32, new PaletteData(0xff0000, 0xff00, 0xff), 4, bytes.array());
    }
}
