package org.headrace.install.internal;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.URIUtil;

/**
 * Something to install.
 *
 * @param features the ids of its features
 * @param sites the p2 repositories that hold them and all they need
 */
public record Addon(String name, List<String> features, List<URI> sites) {
    /** Sirius 7.5 is the last for Java 17. The simultaneous release holds EMF, GEF and GMF for it. */
    public static final Addon SIRIUS = new Addon(
            "Sirius",
            List.of(
                    "org.eclipse.sirius.runtime",
                    "org.eclipse.sirius.runtime.ide.ui",
                    "org.eclipse.sirius.runtime.aql"),
            List.of(
                    URI.create("https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09"),
                    URI.create("https://download.eclipse.org/acceleo/updates/releases/4.2/R202510230846/"),
                    URI.create("https://download.eclipse.org/releases/2025-12/")));

    /** The same from other places, each the address of a site, a folder or a zip file. With none, it is unchanged. */
    public Addon from(List<String> places) throws InstallException {
        List<URI> others = new ArrayList<>();
        for (String place : places) {
            others.add(site(place));
        }
        return others.isEmpty() ? this : new Addon(name, features, others);
    }

    private static URI site(String place) throws InstallException {
        if (place.matches("(?i)(https?|file|jar):.*")) {
            try {
                return URIUtil.fromString(place);
            } catch (URISyntaxException e) {
                throw new InstallException("\"" + place + "\" is not the address of a site: " + e.getReason() + ".");
            }
        }
        File local = new File(place).getAbsoluteFile();
        if (!local.exists()) {
            throw new InstallException(place + ": There is no such folder or file.");
        }
        return local.isDirectory() ? local.toURI() : URI.create("jar:" + local.toURI() + "!/");
    }
}
