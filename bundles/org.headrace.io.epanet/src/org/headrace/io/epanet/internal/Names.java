package org.headrace.io.epanet.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.headrace.model.Element;

/** One family of named elements. Ids are made from the names, so that importing twice gives the same file. */
final class Names<T extends Element> {
    private final String family;
    private final Map<String, T> byName = new HashMap<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<String> ids = new HashSet<>();

    Names(String family) {
        this.family = family;
    }

    <E extends T> E define(Row row, String name, E element) {
        Integer earlier = lines.putIfAbsent(name, row.line());
        if (earlier != null) {
            throw new BadRow("duplicate name; line " + earlier + " already defines a " + family + " with it");
        }
        String stem = idOf(family, name);
        String id = stem;
        for (int n = 2; !ids.add(id); n++) {
            id = stem + "." + n;
        }
        element.setId(id);
        element.setName(name);
        byName.put(name, element);
        return element;
    }

    static String idOf(String family, String name) {
        return family + "-" + name.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
    }

    /** The element, or null. */
    T find(String name) {
        return byName.get(name);
    }

    T at(Row row, int index) {
        T element = byName.get(row.word(index, family));
        if (element == null) {
            throw new BadRow("the " + family + " \"" + row.words().get(index) + "\" does not exist");
        }
        return element;
    }
}
