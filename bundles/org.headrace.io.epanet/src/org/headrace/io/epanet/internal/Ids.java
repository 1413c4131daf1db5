package org.headrace.io.epanet.internal;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headrace.model.Element;

/** The names of one family as EPANET allows them: at most 31 bytes, without spaces, semicolons or quotes. */
final class Ids {
    private static final int LONGEST = 31;

    private final Map<Element, String> given = new IdentityHashMap<>();
    private final Set<String> taken;

    Ids(Export out, List<? extends Element> elements, List<String> reserved) {
        taken = new HashSet<>(reserved);
        elements.stream()
                .filter(element ->
                        legal(element.getName(), "").equals(element.getName()) && taken.add(element.getName()))
                .forEach(element -> given.put(element, element.getName()));
        for (Element element : elements) {
            if (!given.containsKey(element)) {
                given.put(element, fresh(element.getName()));
                out.note("Names were changed to fit EPANET, which allows 31 bytes and no spaces.", element);
            }
        }
    }

    static String legal(String name, String suffix) {
        String text = name.replaceAll("[\\s\\h;\"]|^[\\[*]", "_");
        while ((text + suffix).getBytes(StandardCharsets.UTF_8).length > LONGEST) {
            text = text.substring(0, text.offsetByCodePoints(text.length(), -1));
        }
        return text + suffix;
    }

    /** A name like this one that nothing has yet. */
    String fresh(String name) {
        String id = legal(name, "");
        for (int number = 2; !taken.add(id); number++) {
            id = legal(name, "~" + number);
        }
        return id;
    }

    /** Null for null. */
    String of(Element element) {
        return given.get(element);
    }

    /** The names by the ids of their elements, which an import makes from the names that they had then. */
    Map<String, String> byElementId() {
        Map<String, String> ids = new HashMap<>();
        given.forEach((element, id) -> ids.put(element.getId(), id));
        return ids;
    }
}
