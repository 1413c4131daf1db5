package org.headrace.io.table.internal.network;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.hydraulics.units.Numbers;
import org.headrace.hydraulics.units.Unit;
import org.headrace.hydraulics.units.UnitSystem;
import org.headrace.io.table.Table;
import org.headrace.model.Element;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.edit.internal.Criteria;
import org.headrace.model.edit.internal.Notations;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.internal.meta.ScenarioChanges;
import org.headrace.model.query.Elements;

/** Reads the cells of one table by its mapping, and collects what is wrong with them. */
final class RowReader {
    /** A plain 300 could be mm or inches, and 0.1 a roughness in mm or m. Only these are safe to take as SI. */
    private static final Set<Dimension> PLAIN = EnumSet.of(
            Dimension.NUMBER,
            Dimension.FRACTION,
            Dimension.LENGTH,
            Dimension.HEAD,
            Dimension.TEMPERATURE,
            Dimension.MONEY);

    final Mapping mapping;
    private final Remarks remarks;
    private final Set<Table.Row> slipped = new HashSet<>();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<EClass, List<Input>> inputs = new HashMap<>();

    RowReader(Mapping mapping, Remarks remarks) {
        this.mapping = mapping;
        this.remarks = remarks;
        List<String> headings = mapping.table().header().cells();
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            if (mapping.role(i) != null) {
                columns.put(mapping.role(i).name(), i);
            } else if (!headings.get(i).isEmpty()
                    && headings.indexOf(headings.get(i)) < i
                    && mapping.role(headings.indexOf(headings.get(i))) != null) {
                error(
                        mapping.table().header(),
                        "Two columns are headed \"" + headings.get(i) + "\". Rename the one that is not meant.");
            } else if (holdsValues(i) && !headings.get(i).contains(NetworkSheets.RESULT)) {
                unused.add(headings.get(i).isEmpty() ? "number " + (i + 1) : headings.get(i));
            }
        }
        for (Table.Row row : rows()) {
            try {
                mapping.table().requireAligned(row);
            } catch (IllegalArgumentException e) {
                slipped.add(row);
                error(row, "It cannot be read: " + e.getMessage() + ".");
            }
        }
        if (!unused.isEmpty()) {
            remarks.note(
                    mapping,
                    mapping.table().header(),
                    "These columns were left out: " + String.join(", ", unused) + ".");
        }
    }

    private boolean holdsValues(int column) {
        return mapping.table().rows().stream().anyMatch(row -> !row.cell(column).isEmpty());
    }

    /** Whether a row of a route says something new of the pipe that began at another. A local loss is always new. */
    boolean changes(Table.Row row, Table.Row start) {
        return inputs.computeIfAbsent(Literals.PIPE, this::inputsOf).stream().anyMatch(input -> {
            String text = text(row, input.role());
            return !text.isEmpty()
                    && (input.role().equals(Role.LOCAL_LOSS)
                            ? !text.matches("[0.,]+")
                            : !text.equals(text(start, input.role())));
        });
    }

    void note(Table.Row row, String text) {
        remarks.note(mapping, row, text);
    }

    List<Table.Row> rows() {
        return mapping.table().rows();
    }

    boolean has(Role role) {
        return columns.containsKey(role.name());
    }

    String text(Table.Row row, Role role) {
        return row.cell(columns.getOrDefault(role.name(), -1));
    }

    void error(Table.Row row, String text) {
        remarks.error(mapping, row, text);
    }

    /** Empty for an empty cell and for a faulty one. */
    OptionalDouble number(Table.Row row, Role role, String subject) {
        int column = columns.getOrDefault(role.name(), -1);
        if (row.cell(column).isEmpty() || slipped.contains(row)) {
            return OptionalDouble.empty();
        }
        Table.Row header = mapping.table().header();
        Dimension dimension = role.dimension();
        Unit unit;
        try {
            unit = mapping.unit(column).isEmpty() ? dimension.si() : Numbers.unit(mapping.unit(column), dimension);
        } catch (IllegalArgumentException e) {
            error(header, "The column \"" + header.cell(column) + "\": " + e.getMessage() + ".");
            return OptionalDouble.empty();
        }
        // Surveyors write 1250.5 m as 1+250.5, also under a heading in km.
        if (role == Role.CHAINAGE && unit.inSi() == 1000 && row.cell(column).matches("\\d+\\+.*")) {
            unit = dimension.si();
        }
        Table.Row plain = role != Role.CHAINAGE
                ? row
                : new Table.Row(
                        row.line(),
                        row.cells().stream()
                                .map(cell -> cell.replaceFirst("^(\\d+)\\+(?=\\d\\d)", "$1"))
                                .toList());
        try {
            double value = mapping.table().number(plain, column, dimension, unit);
            if (mapping.unit(column).isEmpty()
                    && value != 0
                    && Character.isDigit(
                            row.cell(column).charAt(row.cell(column).length() - 1))) {
                withoutUnit(column, dimension);
            }
            return OptionalDouble.of(value);
        } catch (IllegalArgumentException e) {
            error(row, subject + ", " + role.label() + ": " + e.getMessage() + ".");
            return OptionalDouble.empty();
        }
    }

    private void withoutUnit(int column, Dimension dimension) {
        Table.Row header = mapping.table().header();
        if (!PLAIN.contains(dimension)) {
            error(
                    header,
                    "The column \"" + header.cell(column) + "\" has no unit. Name it, as in \"" + header.cell(column)
                            + " (" + UnitSystem.WATERWORKS.unit(dimension).symbol() + ")\".");
        } else if (dimension == Dimension.LENGTH || dimension == Dimension.HEAD) {
            remarks.note(mapping, header, "Lengths and levels without a unit were taken as metres.");
        }
    }

    /** Sets every input that the row has a value for. The element is part of its scheme. */
    void fill(Table.Row row, Element element) {
        for (Input input : inputs.computeIfAbsent(element.eClass(), this::inputsOf)) {
            String text = text(row, input.role());
            if (input.property().isQuantity()) {
                number(row, input.role(), Elements.describe(element))
                        .ifPresent(value ->
                                ScenarioChanges.set(element, input.property().feature(), value));
            } else if (!text.isEmpty()) {
                try {
                    ScenarioChanges.set(
                            element,
                            input.property().feature(),
                            Notations.of(element, input.property())
                                    .parse(
                                            text.equalsIgnoreCase("true") && input.isFlag()
                                                    ? "Yes"
                                                    : text.equalsIgnoreCase("false") && input.isFlag() ? "No" : text));
                } catch (IllegalArgumentException e) {
                    error(
                            row,
                            Elements.describe(element) + ", " + input.role().label() + " \"" + text + "\": "
                                    + e.getMessage() + ".");
                }
            }
        }
    }

    private record Input(Role role, Property property) {
        boolean isFlag() {
            return property.feature().getEType() == EcorePackage.Literals.EBOOLEAN;
        }
    }

    private List<Input> inputsOf(EClass kind) {
        return Criteria.inputsOf(kind).stream()
                .map(property -> new Input(Role.of(kind, property), property))
                .filter(input -> has(input.role())
                        && !List.of("from", "to", "name").contains(input.role().name()))
                .toList();
    }
}
