package org.headrace.design.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/** Registers the viewpoint. Sirius makes one of these when it first needs viewpoints, so nothing happens without it. */
public final class DesignPlugin {
    static final String ID = "org.headrace.design";
    static final String VIEWPOINT = ID + "/description/headrace.odesign";

    public DesignPlugin() {
        Path symbols = Platform.getStateLocation(Platform.getBundle(ID))
                .append("symbols")
                .toPath();
        Sirius.register(VIEWPOINT, new SymbolFiles(symbols)::fileFor);
    }
}
