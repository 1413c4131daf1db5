package org.headrace.io.table.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.edit.internal.Criteria;
import org.headrace.model.edit.internal.NewElements;

/** What the rows of a table are. */
public enum Content {
    NODES("Nodes"),
    LINKS("Links"),
    ROUTE("A surveyed route"),
    BENDS("Bends of links"),
    CURVES("Points of curves"),
    SETTINGS("Settings"),
    NOTHING("Nothing to read");

    private final String label;

    Content(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The kinds of element that a row can be; the first is the usual one. */
    public List<EClass> kinds() {
        return switch (this) {
            case NODES -> NewElements.NODE_KINDS;
            case LINKS -> NewElements.LINK_KINDS;
            case ROUTE -> List.of(Literals.PIPE);
            case SETTINGS -> List.of(Literals.SCHEME);
            default -> List.of();
        };
    }

    /** What a column can be. */
    public List<Role> roles() {
        Stream<Role> own = switch (this) {
            case NODES, LINKS -> Stream.of(Role.NAME, Role.ELEMENT);
            case ROUTE -> Stream.of(Role.NAME, Role.CHAINAGE, Role.X, Role.Y, Role.ELEVATION);
            case BENDS -> Stream.of(Role.NAME, Role.X, Role.Y, Role.ELEVATION);
            case CURVES -> Stream.of(Role.NAME, Role.CURVE_KIND, Role.CURVE_X, Role.CURVE_Y);
            default -> Stream.empty();
        };
        Map<String, Role> byName = new LinkedHashMap<>();
        Stream.concat(
                        own,
                        kinds().stream()
                                .flatMap(kind ->
                                        Criteria.inputsOf(kind).stream().map(property -> Role.of(kind, property)))
                                .filter(role -> this != ROUTE
                                        || !List.of("from", "to", "length").contains(role.name())))
                .forEach(role -> byName.putIfAbsent(role.name(), role));
        return List.copyOf(byName.values());
    }
}
