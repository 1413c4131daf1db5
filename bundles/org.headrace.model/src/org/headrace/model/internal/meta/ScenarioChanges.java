package org.headrace.model.internal.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.model.Change;
import org.headrace.model.Element;
import org.headrace.model.Scenario;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Schemes;

/** Reads and applies the changes of scenarios. */
public final class ScenarioChanges {
    private ScenarioChanges() {}

    /** A scenario after those that it builds on, oldest first; empty for null. A cycle is followed once. */
    public static List<Scenario> lineage(Scenario scenario) {
        List<Scenario> lineage = new ArrayList<>();
        for (Scenario s = scenario; s != null && !lineage.contains(s); s = s.getParent()) {
            lineage.add(0, s);
        }
        return lineage;
    }

    /** Sets the values of a scenario and its ancestors on the scheme that holds it. Faulty changes are left out. */
    public static void apply(Scenario scenario, BiConsumer<Element, EAttribute> before) {
        for (Scenario step : lineage(scenario)) {
            for (Change change : step.getChanges()) {
                if (change.getElement() != null
                        && Schemes.of(change.getElement()).isPresent()
                        && fault(change).isEmpty()) {
                    EAttribute attribute = attribute(change).orElseThrow();
                    before.accept(change.getElement(), attribute);
                    change.getElement().eSet(attribute, value(change, attribute));
                }
            }
        }
    }

    /** The attributes of an element that a scenario may change. */
    public static List<EAttribute> changeable(Element element) {
        return element.eClass().getEAllAttributes().stream()
                .filter(a -> !a.isMany()
                        && !Property.of(a).isHidden()
                        && !Property.of(a).isDescriptive())
                .toList();
    }

    public static Optional<EAttribute> attribute(Change change) {
        return change.getElement() == null
                ? Optional.empty()
                : changeable(change.getElement()).stream()
                        .filter(a -> a.getName().equals(change.getProperty()))
                        .findFirst();
    }

    /** Why a change to an existing element cannot be applied. */
    public static Optional<String> fault(Change change) {
        String subject = Elements.describe(change.getElement());
        Optional<EAttribute> attribute = attribute(change);
        if (attribute.isEmpty()) {
            return Optional.of(
                    subject + " has no property \"" + (change.getProperty() == null ? "" : change.getProperty())
                            + "\" that a scenario can change; it has "
                            + changeable(change.getElement()).stream()
                                    .map(EAttribute::getName)
                                    .collect(Collectors.joining(", ")));
        }
        String property = "the " + Labels.lowerCase(attribute.get()) + " of " + subject;
        if (change.getValue() == null) {
            return Optional.of("no value is given for " + property);
        }
        try {
            Range range = Property.of(attribute.get()).range();
            boolean fits = !(value(change, attribute.get()) instanceof Double number) || range.contains(number);
            return fits ? Optional.empty() : Optional.of(property + " must be " + range.wording());
        } catch (IllegalArgumentException e) {
            String choices = attribute.get().getEType() instanceof EEnum type
                    ? type.getELiterals().stream()
                            .map(EEnumLiteral::getLiteral)
                            .collect(Collectors.joining(", ", "; use ", ""))
                    : "";
            return Optional.of("\"" + change.getValue() + "\" is no value for " + property + choices);
        }
    }

    /** The typed value of a change that has no fault. */
    public static Object value(Change change, EAttribute attribute) {
        return EcoreUtil.createFromString(attribute.getEAttributeType(), change.getValue());
    }
}
