package org.headrace.model.internal.files;

import org.w3c.dom.Document;

/** Rewrites the XML of one format version into that of the next. */
public interface Migration {
    void migrate(Document document);
}
