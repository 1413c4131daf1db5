package org.headrace.model.provider;

import java.net.URL;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.ResourceLocator;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Labels and images for the generated item providers. It replaces EMF's own, which looks for GIF files only. */
public final class PipenetEditPlugin extends EMFPlugin {
    public static final PipenetEditPlugin INSTANCE = new PipenetEditPlugin();

    private final Bundle bundle = FrameworkUtil.getBundle(PipenetEditPlugin.class);

    private PipenetEditPlugin() {
        super(new ResourceLocator[0]);
    }

    @Override
    public ResourceLocator getPluginResourceLocator() {
        return null;
    }

    @Override
    protected String doGetString(String key, boolean translate) {
        return Platform.getResourceBundle(bundle).getString(key);
    }

    /** The icon for a key that ends in the name of a class, such as {@code full/obj16/Pipe}. */
    @Override
    public URL getImage(String key) {
        URL own = bundle.getEntry("icons/" + key.substring(key.lastIndexOf('/') + 1) + ".svg");
        return own != null ? own : bundle.getEntry("icons/Detail.svg");
    }
}
