package org.headrace.model.internal.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.headrace.model.files.FileException;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The versions of the file format, as the chain of migrations between them.
 *
 * @param migrations the first leads from version 1 to 2, the second from 2 to 3, and so on
 */
public record FormatVersions(List<Migration> migrations) {
    public static final FormatVersions CURRENT = new FormatVersions(List.of());

    public int version() {
        return migrations.size() + 1;
    }

    /** Brings the bytes of a well-formed file of any released version up to this one. */
    byte[] upgrade(Object file, byte[] xml, int from) throws IOException {
        if (from > version()) {
            throw new FileException(
                    file,
                    "It has format version " + from
                            + " and comes from a newer Headrace. This release reads up to version " + version() + ".");
        }
        if (from == version()) {
            return xml;
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(Envelope.NO_DOCTYPE, true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Document document = builder.parse(new ByteArrayInputStream(xml));
            migrations.subList(from - 1, migrations.size()).forEach(step -> step.migrate(document));
            document.getDocumentElement().setAttribute(Envelope.VERSION, Integer.toString(version()));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
            return out.toByteArray();
        } catch (ParserConfigurationException | SAXException | TransformerException | RuntimeException e) {
            throw new FileException(
                    file,
                    "It could not be brought from format version " + from + " to " + version() + ": " + e.getMessage());
        }
    }
}
