package org.headrace.model.internal.files;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF tool open {@code .pipenet} files with the checks and migrations that Headrace itself uses. */
public final class PipenetResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new PipenetResource(uri, FormatVersions.CURRENT);
    }
}
