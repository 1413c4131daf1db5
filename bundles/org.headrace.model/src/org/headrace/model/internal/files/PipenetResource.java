package org.headrace.model.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.files.FileException;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.xml.sax.helpers.DefaultHandler;

/** A {@code .pipenet} file: XMI in UTF-8 with one element to a line, which keeps differences small. */
public final class PipenetResource extends XMIResourceImpl {
    private final FormatVersions versions;
    private PipenetHandler handler;

    public PipenetResource(URI uri, FormatVersions versions) {
        super(uri);
        this.versions = versions;
        setIntrinsicIDToEObjectMap(new HashMap<>());
        getDefaultSaveOptions().put(OPTION_ENCODING, "UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultSaveOptions().put(OPTION_CONFIGURATION_CACHE, true);
        // With these two, all ids are known before the first is looked up. Each miss would walk the whole model.
        getDefaultLoadOptions().put(OPTION_DEFER_ATTACHMENT, true);
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        byte[] xml = asUtf8(in.readAllBytes());
        byte[] current = versions.upgrade(getURI(), xml, Envelope.versionOf(getURI(), xml));
        super.doLoad(new ByteArrayInputStream(current), options);
        PipenetHandler finished = handler;
        handler = null;
        if (!finished.problems().isEmpty()) {
            throw new FileException(getURI(), finished.problems());
        }
        for (Element element : Schemes.elements((Scheme) getContents().get(0))) {
            if (element.getId() == null) {
                element.setId(Elements.newId(element.eClass()));
            }
        }
    }

    @Override
    protected EObject getEObjectByID(String id) {
        return isLoading() ? getIntrinsicIDToEObjectMap().get(id) : super.getEObjectByID(id);
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                handler = new PipenetHandler(resource, helper, options);
                return handler;
            }
        };
    }

    /** Windows shells and editors turn a file into UTF-16 and leave its declaration as it was. The mark is right. */
    private static byte[] asUtf8(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | bytes[1] & 0xff;
        if (mark != 0xfffe && mark != 0xfeff) {
            return bytes;
        }
        return new String(bytes, StandardCharsets.UTF_16)
                .replaceFirst("^<\\?xml[^>]*>", "")
                .getBytes(StandardCharsets.UTF_8);
    }
}
