package org.headrace.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Column;
import org.headrace.model.results.Outcome;
import org.headrace.model.results.Provenance;
import org.headrace.model.results.Quantity;
import org.headrace.model.results.Run;
import org.headrace.model.results.Series;
import org.headrace.model.results.Target;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/** Where an analysis puts what it finds. Elements are those of the snapshot; use it from one thread at a time. */
public final class Results {
    private final Scheme scheme;
    private final List<? extends Element> nodes;
    private final List<? extends Element> links;
    private final Map<Element, Integer> rows = new IdentityHashMap<>();
    private final Map<Quantity, double[]> columns = new LinkedHashMap<>();
    private final List<Series> series = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    Results(Scheme scheme, List<Quantity> declared) {
        this.scheme = scheme;
        nodes = Schemes.nodes(scheme);
        links = Schemes.links(scheme);
        for (Target target : Target.values()) {
            List<? extends Element> elements = elements(target);
            for (int row = 0; row < elements.size(); row++) {
                rows.put(elements.get(row), row);
            }
        }
        for (Quantity quantity : declared) {
            double[] values = new double[elements(quantity.target()).size()];
            Arrays.fill(values, Double.NaN);
            columns.put(quantity, values);
        }
    }

    private List<? extends Element> elements(Target target) {
        return switch (target) {
            case NODE -> nodes;
            case LINK -> links;
            case NETWORK -> List.of(scheme);
        };
    }

    /**
     * Sets a declared quantity, in SI, on a node, a link or the scheme. Where a quantity has no meaning, set nothing.
     *
     * @throws IllegalArgumentException if the value is not finite, so that no such value reaches a user
     */
    public void set(Quantity quantity, Element element, double value) {
        double[] column = columnFor(quantity, element);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "the " + quantity.id() + " of " + Elements.describe(element) + " is not a finite number");
        }
        // Adding zero turns a negative zero into a plain one.
        column[rows.get(element)] = value + 0.0;
    }

    /** Adds the history of a declared quantity at an element, with times in seconds. */
    public void addSeries(Quantity quantity, Element element, double[] times, double[] values) {
        columnFor(quantity, element);
        series.add(new Series(quantity, element.getId(), times, values));
    }

    /** Reports something about an element. The text follows the element's kind and name. */
    public void report(Severity severity, Element element, String text) {
        findings.add(Finding.on(severity, element, text));
    }

    private double[] columnFor(Quantity quantity, Element element) {
        double[] column = columns.get(quantity);
        if (column == null) {
            throw new IllegalArgumentException("the quantity " + quantity.id() + " is not declared");
        }
        if (!rows.containsKey(element) || Run.targetOf(element).orElse(null) != quantity.target()) {
            throw new IllegalArgumentException(
                    Elements.describe(element) + " cannot have the quantity " + quantity.id());
        }
        return column;
    }

    Run toRun(Provenance provenance, Outcome outcome) {
        if (!outcome.isConverged()) {
            return new Run(provenance, outcome, List.of(), List.of(), List.of(), List.of(), findings);
        }
        List<Column> filled = columns.entrySet().stream()
                .map(entry -> new Column(entry.getKey(), entry.getValue()))
                .filter(column -> column.values().findAny().isPresent())
                .toList();
        return new Run(provenance, outcome, ids(nodes), ids(links), filled, series, findings);
    }

    private static List<String> ids(List<? extends Element> elements) {
        return elements.stream().map(Element::getId).toList();
    }
}
