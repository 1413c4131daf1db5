package org.headrace.io.table.internal.network;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.hydraulics.FrictionLaws;
import org.headrace.io.Formats;
import org.headrace.io.table.Table;
import org.headrace.layout.Placement;
import org.headrace.model.Curve;
import org.headrace.model.CurveKind;
import org.headrace.model.CurvePoint;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetFactory;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Reservoir;
import org.headrace.model.Scheme;
import org.headrace.model.Vertex;
import org.headrace.model.edit.internal.NetworkEdits;
import org.headrace.model.edit.internal.NewElements;
import org.headrace.model.edit.internal.Notations;
import org.headrace.model.edit.internal.Position;
import org.headrace.model.files.FileException;
import org.headrace.model.files.FileProblem;
import org.headrace.model.files.Loaded;
import org.headrace.model.internal.meta.Labels;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;

/** Makes a scheme from tables. */
public final class NetworkBuilder {
    private static final String NEEDS =
            "Nodes need a name and an elevation, links a \"from\" and a \"to\", and a route a level with a chainage or x and y.";

    private final Scheme scheme;
    private final Remarks remarks;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Set<Node> placed = new HashSet<>();
    private final Set<Node> levelled = new HashSet<>();
    private final Set<String> ids = new HashSet<>();

    private NetworkBuilder(Path file) {
        scheme = Schemes.create(Formats.baseName(file));
        remarks = new Remarks(file);
    }

    /** The first mapping's file gives the name. */
    public static Loaded build(List<Mapping> mappings, List<FileProblem> notes) throws FileException {
        Path file = mappings.get(0).file();
        NetworkBuilder builder = new NetworkBuilder(file);
        builder.remarks.notes.addAll(notes);
        for (Content content : List.of(
                Content.NOTHING,
                Content.CURVES,
                Content.SETTINGS,
                Content.NODES,
                Content.ROUTE,
                Content.LINKS,
                Content.BENDS)) {
            mappings.stream().filter(mapping -> mapping.content() == content).forEach(builder::read);
        }
        if (builder.nodes.isEmpty() && builder.remarks.errors.isEmpty()) {
            throw new FileException(file, "It holds no network. " + NEEDS);
        }
        mappings.forEach(builder::refuseDegrees);
        if (!builder.remarks.errors.isEmpty()) {
            throw new FileException(
                    file,
                    builder.remarks.errors.stream()
                            .sorted(Comparator.comparingInt(FileProblem::line))
                            .toList());
        }
        builder.finish(mappings.stream()
                .noneMatch(mapping -> mapping.content() == Content.SETTINGS && mapping.column("frictionLaw") >= 0));
        return new Loaded(builder.scheme, List.copyOf(builder.remarks.notes));
    }

    private void read(Mapping mapping) {
        if (mapping.content() == Content.NOTHING) {
            remarks.note(
                    mapping,
                    mapping.table().header(),
                    mapping.table().hidden()
                            ? "This sheet is hidden, and was left out."
                            : "This table was left out. " + NEEDS);
            return;
        }
        RowReader table = new RowReader(mapping, remarks);
        switch (mapping.content()) {
            case SETTINGS -> table.rows().forEach(row -> table.fill(row, scheme));
            case CURVES -> table.rows().forEach(row -> point(table, row));
            case NODES -> table.rows().forEach(row -> node(table, row));
            case LINKS -> table.rows().forEach(row -> link(table, row));
            case BENDS -> table.rows().forEach(row -> bend(table, row));
            default -> route(table);
        }
    }

    /** Ids follow from the names, so that importing twice gives the same file. */
    private <E extends Element> E create(EClass kind, Class<E> family, String name) {
        E element = family.cast(EcoreUtil.create(kind));
        String stem =
                family.getSimpleName().toLowerCase(Locale.ROOT) + "-" + name.replaceAll("[^\\p{L}\\p{N}_.-]", "_");
        element.setId(stem);
        for (int number = 2; !ids.add(element.getId()); number++) {
            element.setId(stem + "." + number);
        }
        element.setName(name);
        return element;
    }

    private EClass kind(RowReader table, Table.Row row) {
        String text = table.text(row, Role.ELEMENT);
        Optional<EClass> named = table.mapping.kindNamed(text);
        if (named.isEmpty() && !text.isEmpty()) {
            table.error(
                    row,
                    "\"" + text + "\" is no kind of element here; use "
                            + table.mapping.content().kinds().stream()
                                    .map(Labels::of)
                                    .collect(Collectors.joining(", ")) + ".");
        }
        return named.orElse(table.mapping.kind());
    }

    private Node addNode(EClass kind, String name) {
        Node node = create(kind, Node.class, name);
        nodes.put(name, node);
        scheme.getNodes().add(node);
        return node;
    }

    private void node(RowReader table, Table.Row row) {
        String name = table.text(row, Role.NAME);
        if (name.isEmpty() || nodes.containsKey(name)) {
            table.error(row, name.isEmpty() ? "The node has no name." : "Node " + name + ": duplicate name.");
            return;
        }
        Node node = addNode(kind(table, row), name);
        table.fill(row, node);
        boolean hasLevel = !table.text(row, Role.ELEVATION).isEmpty();
        if (node instanceof Reservoir reservoir) {
            if (table.text(row, Role.of(Literals.RESERVOIR, Property.of(Literals.RESERVOIR__HEAD)))
                    .isEmpty()) {
                table.error(row, "Reservoir " + name + ": it needs a water level.");
            }
            reservoir.setElevation(hasLevel ? reservoir.getElevation() : reservoir.getHead());
        }
        if (hasLevel || node instanceof Reservoir) {
            levelled.add(node);
        }
        if (!table.text(row, Role.X).isEmpty() && !table.text(row, Role.Y).isEmpty()) {
            placed.add(node);
        }
    }

    private Link addLink(EClass kind, String name) {
        Link link = create(kind, Link.class, name);
        links.put(name, link);
        scheme.getLinks().add(link);
        return link;
    }

    private static String free(String prefix, Map<String, ?> taken) {
        int number = taken.size() + 1;
        while (taken.containsKey(prefix + number)) {
            number++;
        }
        return prefix + number;
    }

    private void link(RowReader table, Table.Row row) {
        String name = table.text(row, Role.NAME).isEmpty() ? free("Link ", links) : table.text(row, Role.NAME);
        if (links.containsKey(name)) {
            table.error(row, "Link " + name + ": duplicate name.");
            return;
        }
        boolean listed = !levelled.isEmpty() || !placed.isEmpty();
        Link link = addLink(kind(table, row), name);
        table.fill(row, link);
        for (Role end : List.of(Role.FROM, Role.TO)) {
            String node = table.text(row, end);
            if (node.isEmpty() || listed && !nodes.containsKey(node)) {
                table.error(
                        row,
                        Elements.describe(link) + ": "
                                + (node.isEmpty()
                                        ? "\"" + end.label() + "\" is empty."
                                        : "the node \"" + node + "\" does not exist."));
                return;
            }
            link.eSet(
                    end == Role.FROM ? Literals.LINK__FROM : Literals.LINK__TO,
                    nodes.containsKey(node) ? nodes.get(node) : addNode(Literals.JUNCTION, node));
        }
        if (link instanceof Pipe
                && table.text(row, Role.LENGTH).isEmpty()
                && !(placed.contains(link.getFrom()) && placed.contains(link.getTo()))) {
            table.error(row, Elements.describe(link) + ": it needs a length, or x and y for both of its nodes.");
        }
    }

    private void bend(RowReader table, Table.Row row) {
        Link link = links.get(table.text(row, Role.NAME));
        if (link == null
                || table.text(row, Role.X).isEmpty()
                || table.text(row, Role.Y).isEmpty()) {
            table.error(row, "A bend needs x, y and the name of a link that exists.");
            return;
        }
        String subject = Elements.describe(link);
        Vertex bend = NetworkEdits.bend(new Position(
                table.number(row, Role.X, subject).orElse(0),
                table.number(row, Role.Y, subject).orElse(0)));
        table.number(row, Role.ELEVATION, subject).ifPresent(bend::setElevation);
        link.getVertices().add(bend);
    }

    private void point(RowReader table, Table.Row row) {
        String name = table.text(row, Role.NAME);
        Curve curve = scheme.getCurves().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseGet(() -> create(Literals.CURVE, Curve.class, name));
        scheme.getCurves().add(curve);
        try {
            curve.setKind((CurveKind)
                    Notations.of(curve, Property.of(Literals.CURVE__KIND)).parse(table.text(row, Role.CURVE_KIND)));
            CurvePoint point = PipenetFactory.eINSTANCE.createCurvePoint();
            point.setX(table.number(row, Role.CURVE_X, "Curve " + name)
                    .orElseThrow(() -> new IllegalArgumentException("a point needs an x")));
            point.setY(table.number(row, Role.CURVE_Y, "Curve " + name)
                    .orElseThrow(() -> new IllegalArgumentException("a point needs a y")));
            curve.getPoints().add(point);
        } catch (IllegalArgumentException e) {
            table.error(row, "Curve " + name + ": " + e.getMessage() + ".");
        }
    }

    /** The ends, the named rows and those with new values become nodes, and the others bends. A pipe has the values of the row at which it starts. */
    private void route(RowReader table) {
        boolean inPlan = table.has(Role.X) && table.has(Role.Y);
        Link open = null;
        Table.Row start = null;
        double before = Double.NEGATIVE_INFINITY;
        for (Table.Row row : table.rows()) {
            if (Stream.of(Role.ELEVATION, inPlan ? Role.X : Role.CHAINAGE, inPlan ? Role.Y : Role.CHAINAGE)
                    .anyMatch(role -> table.text(row, role).isEmpty())) {
                table.error(row, "A point of the route needs a level, and " + (inPlan ? "x and y." : "a chainage."));
                continue;
            }
            Vertex at = NetworkEdits.bend(new Position(
                    table.number(row, inPlan ? Role.X : Role.CHAINAGE, "The route")
                            .orElse(Math.max(0, before)),
                    inPlan ? table.number(row, Role.Y, "The route").orElse(0) : 0));
            at.setElevation(table.number(row, Role.ELEVATION, "The route").orElse(0));
            if (!inPlan && at.getX() < before) {
                table.error(row, "The chainage runs backwards here.");
            }
            before = at.getX();
            boolean last = row == table.rows().get(table.rows().size() - 1);
            boolean changes = open != null && table.changes(row, start);
            if (last && changes) {
                table.note(
                        row,
                        "A pipe has the values of the row at which it starts, so those of the last row were left out.");
            }
            if (open != null && !last && !changes && table.text(row, Role.NAME).isEmpty()) {
                open.getVertices().add(at);
                continue;
            }
            Node node = stop(table.text(row, Role.NAME), at);
            if (open != null) {
                open.setTo(node);
            }
            if (!last) {
                open = continued(open, node);
                table.fill(row, open);
                start = row;
            }
        }
    }

    private Node stop(String name, Vertex at) {
        Node node = nodes.containsKey(name)
                ? nodes.get(name)
                : addNode(Literals.JUNCTION, name.isEmpty() ? free("J", nodes) : name);
        node.setX(at.getX());
        node.setY(at.getY());
        node.setElevation(at.getElevation());
        placed.add(node);
        levelled.add(node);
        return node;
    }

    /** What a row leaves empty goes on as before. */
    private Link continued(Link before, Node from) {
        Link pipe = addLink(Literals.PIPE, free("P", links));
        pipe.setFrom(from);
        if (before != null) {
            NewElements.sizesFrom((Pipe) before, pipe).forEach(pipe::eSet);
        }
        return pipe;
    }

    /** No network fits into two metres, but every town into two degrees. */
    private void refuseDegrees(Mapping mapping) {
        int column = mapping.column(Role.X.name());
        if (column < 0
                || !mapping.unit(column).isEmpty()
                || !List.of(Content.NODES, Content.ROUTE).contains(mapping.content())) {
            return;
        }
        DoubleSummaryStatistics xs = placed.stream().mapToDouble(Node::getX).summaryStatistics();
        DoubleSummaryStatistics ys = placed.stream().mapToDouble(Node::getY).summaryStatistics();
        double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        if (span > 0 && span < 2 && Schemes.pipes(scheme).stream().anyMatch(pipe -> !pipe.isSetLength())) {
            remarks.error(
                    mapping,
                    mapping.table().header(),
                    "The x and y look like degrees, from which no lengths follow. Give the lengths, or import GeoJSON. If they are metres, write \"x (m)\".");
        }
    }

    private void finish(boolean chooseLaw) {
        if (placed.size() < nodes.size()) {
            Placement.complete(scheme, placed);
            remarks.notes.add(new FileProblem(
                    0,
                    "The map shows made-up places for the nodes without x and y: " + (nodes.size() - placed.size())
                            + "."));
        }
        nodes.values().stream()
                .filter(node -> !levelled.contains(node))
                .findFirst()
                .ifPresent(first -> remarks.notes.add(new FileProblem(
                        0,
                        "Nodes without an elevation lie at 0: " + first.getName()
                                + (nodes.size() - levelled.size() > 1
                                        ? " and " + (nodes.size() - levelled.size() - 1) + " more."
                                        : "."))));
        Stream.of(FrictionLaws.COLEBROOK_WHITE, FrictionLaws.HAZEN_WILLIAMS, FrictionLaws.MANNING)
                .filter(law -> chooseLaw
                        && Schemes.pipes(scheme).stream()
                                .anyMatch(pipe -> pipe.eIsSet(
                                        Property.holding(law.coefficient()).feature())))
                .findFirst()
                .ifPresent(law -> scheme.setFrictionLaw(law.id()));
    }
}
