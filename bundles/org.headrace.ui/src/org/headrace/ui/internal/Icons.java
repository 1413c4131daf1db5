package org.headrace.ui.internal;

import java.net.URL;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.headrace.model.provider.PipenetEditPlugin;
import org.headrace.model.validation.Severity;
import org.osgi.framework.FrameworkUtil;

/** The images of the workbench. They live as long as the display. */
public final class Icons {
    private Icons() {}

    /** The symbol of a kind of element. */
    public static Image of(EClass kind) {
        return image(PipenetEditPlugin.INSTANCE.getImage(kind.getName()));
    }

    public static ImageDescriptor descriptor(EClass kind) {
        return ImageDescriptor.createFromURL(PipenetEditPlugin.INSTANCE.getImage(kind.getName()));
    }

    /** An image of this bundle's icons folder, by its name without the extension. */
    public static Image named(String name) {
        return image(FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
    }

    public static Image of(Severity severity) {
        return PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(
                        switch (severity) {
                            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                            case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
                        });
    }

    private static Image image(URL url) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(url.toString()) == null) {
            registry.put(url.toString(), ImageDescriptor.createFromURL(url));
        }
        return registry.get(url.toString());
    }
}
