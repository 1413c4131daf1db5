package org.headrace.io.table.internal.network;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headrace.io.Formats;
import org.headrace.io.table.Table;
import org.headrace.io.table.internal.Heading;
import org.headrace.model.edit.internal.Criteria;
import org.headrace.model.internal.meta.Labels;

/** How one table is read. It starts as a guess from the names of the sheet and its columns, which the user may change. */
public final class Mapping {
    private final Path file;
    private final Table table;
    private final Role[] roles;
    private final String[] units;
    private Content content;
    private EClass kind;

    public Mapping(Path file, Table table) {
        this.file = file;
        this.table = table;
        roles = new Role[table.header().cells().size()];
        units = table.header().cells().stream()
                .map(heading -> Heading.of(heading).unit())
                .toArray(String[]::new);
        setContent(table.hidden() ? Content.NOTHING : guess());
    }

    private String title() {
        return Heading.key(table.name().isEmpty() ? Formats.baseName(file) : table.name());
    }

    private boolean offers(Role role) {
        return !table.columns(role.headings()).isEmpty();
    }

    private Content guess() {
        Optional<Content> named = Stream.of(Content.BENDS, Content.CURVES, Content.SETTINGS)
                .filter(each -> title().equalsIgnoreCase(each.name()))
                .findFirst();
        if (named.isPresent() || offers(Role.FROM) && offers(Role.TO)) {
            return named.orElse(Content.LINKS);
        }
        if (offers(Role.ELEVATION)
                && (offers(Role.CHAINAGE)
                        || offers(Role.X) && (!offers(Role.NAME) || title().matches(".*(route|survey|profile).*")))) {
            return Content.ROUTE;
        }
        return offers(Role.NAME)
                        && (offers(Role.ELEVATION)
                                || offers(Role.X)
                                || !table.columns(List.of("demand")).isEmpty())
                ? Content.NODES
                : Content.NOTHING;
    }

    /** Guesses the columns anew. */
    public void setContent(Content next) {
        content = next;
        kind = next.kinds().stream()
                .filter(each -> title().equals(Heading.key(Labels.of(each)) + "s"))
                .findFirst()
                .orElse(next.kinds().isEmpty() ? null : next.kinds().get(0));
        Arrays.fill(roles, null);
        // Two kinds of element may use one label for different things, so those that the table has choose first.
        Set<EClass> present = new LinkedHashSet<>(Stream.ofNullable(kind).toList());
        table.columns(Role.ELEMENT.headings())
                .forEach(i -> table.rows().stream()
                        .map(row -> row.cell(i))
                        .distinct()
                        .forEach(cell -> kindNamed(cell).ifPresent(present::add)));
        Stream<Role> ofPresent = present.stream()
                .flatMap(each -> Criteria.inputsOf(each).stream().map(property -> Role.of(each, property)));
        assign(Stream.concat(
                        next.roles().stream()
                                .filter(role -> role == Role.NAME || role == Role.ELEMENT || role == Role.CHAINAGE),
                        ofPresent)
                .toList());
        assign(next.roles());
    }

    /** An exact name counts before another role's synonym. */
    private void assign(List<Role> candidates) {
        Map<String, Role> offered = content.roles().stream().collect(Collectors.toMap(Role::name, role -> role));
        for (int rank = 0;
                rank
                        < candidates.stream()
                                .mapToInt(role -> role.headings().size())
                                .max()
                                .orElse(0);
                rank++) {
            for (Role role : candidates) {
                if (rank < role.headings().size() && column(role.name()) < 0 && offered.containsKey(role.name())) {
                    String heading = role.headings().get(rank);
                    table.columns(List.of(heading)).stream()
                            .filter(i -> roles[i] == null && fits(role, i))
                            .findFirst()
                            .ifPresent(i -> {
                                roles[i] = offered.get(role.name());
                                // The n of "Manning n" is no newton.
                                units[i] = Heading.key(heading)
                                                        .equals(Heading.key(
                                                                table.header().cell(i)))
                                                && !table.header().cell(i).matches(".*[(\\[].*")
                                        ? ""
                                        : units[i];
                            });
                }
            }
        }
    }

    /** A column "Kind" or "Type" may hold kinds of element, of valve, or something of the user's own. */
    private boolean fits(Role role, int column) {
        boolean kinds = table.rows().stream()
                .map(row -> row.cell(column))
                .anyMatch(cell -> kindNamed(cell).isPresent());
        return role == Role.ELEMENT ? kinds : !role.name().equals("kind") || !kinds;
    }

    Optional<EClass> kindNamed(String text) {
        return content.kinds().stream()
                .filter(each -> Heading.key(text).equals(Heading.key(Labels.of(each))))
                .findFirst();
    }

    public Path file() {
        return file;
    }

    public Table table() {
        return table;
    }

    public Content content() {
        return content;
    }

    /** Of a row that names none. */
    EClass kind() {
        return kind;
    }

    /** Null for a column that is left out. */
    public Role role(int column) {
        return roles[column];
    }

    /** Another column that had the role loses it. */
    public void setRole(int column, Role role) {
        Arrays.setAll(roles, i -> i == column ? role : Objects.equals(roles[i], role) ? null : roles[i]);
    }

    /** The symbol of the column's unit; empty if none is known. */
    public String unit(int column) {
        return units[column];
    }

    public void setUnit(int column, String symbol) {
        units[column] = symbol;
    }

    /** The column with a role, or -1. */
    int column(String role) {
        return IntStream.range(0, roles.length)
                .filter(i -> roles[i] != null && roles[i].name().equals(role))
                .findFirst()
                .orElse(-1);
    }

    /** Reads its columns as another does, if that is of the same table. */
    public void takeOver(Mapping other) {
        if (other.table.name().equals(table.name()) && other.table.header().equals(table.header())) {
            setContent(other.content);
            Arrays.setAll(roles, other::role);
            Arrays.setAll(units, other::unit);
        }
    }
}
