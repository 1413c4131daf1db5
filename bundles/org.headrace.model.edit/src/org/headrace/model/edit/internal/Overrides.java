package org.headrace.model.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.model.Change;
import org.headrace.model.Control;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.OperatingRule;
import org.headrace.model.PipenetFactory;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.ScenarioChanges;

/** The values that a scenario, with those that it builds on, replaces as it is now. */
public final class Overrides {
    public static final Overrides NONE = new Overrides(null);

    private record Key(EObject element, EStructuralFeature feature) {}

    private final Scenario scenario;
    private final Map<Key, Change> inForce = new HashMap<>();

    /** Null stands for the scheme itself. */
    public Overrides(Scenario scenario) {
        this.scenario = scenario;
        for (Scenario step : ScenarioChanges.lineage(scenario)) {
            for (Change change : step.getChanges()) {
                if (change.getElement() != null && ScenarioChanges.fault(change).isEmpty()) {
                    inForce.put(
                            new Key(
                                    change.getElement(),
                                    ScenarioChanges.attribute(change).orElseThrow()),
                            change);
                }
            }
        }
    }

    public boolean isActive() {
        return scenario != null;
    }

    /** Whether an edit of this property goes to the scenario. */
    boolean governs(EObject object, EStructuralFeature feature) {
        return isActive()
                && (object instanceof Node
                        || object instanceof Link
                        || object instanceof Scheme
                        || object instanceof Control
                        || object instanceof OperatingRule)
                && ScenarioChanges.changeable((Element) object).contains(feature);
    }

    boolean replaces(EObject object, EStructuralFeature feature) {
        return inForce.containsKey(new Key(object, feature));
    }

    /** The value in force, or null if it is empty. */
    public Object value(EObject object, EStructuralFeature feature) {
        Change change = inForce.isEmpty() ? null : inForce.get(new Key(object, feature));
        return change == null
                ? ScenarioChanges.get(object, feature)
                : ScenarioChanges.value(change, (EAttribute) feature);
    }

    /** Null takes the scenario's own changes back. */
    void write(Edit edit, List<? extends EObject> elements, EAttribute attribute, Object value) {
        String text = EcoreUtil.convertToString(attribute.getEAttributeType(), value);
        List<Change> dropped = new ArrayList<>();
        for (EObject element : elements) {
            Change change = inForce.get(new Key(element, attribute));
            boolean own = change != null && change.eContainer() == scenario;
            if (own && value == null) {
                dropped.add(change);
            } else if (own) {
                edit.set(change, Literals.CHANGE__VALUE, text);
            } else if (value != null && !value.equals(value(element, attribute))) {
                Change fresh = PipenetFactory.eINSTANCE.createChange();
                fresh.setElement((Element) element);
                fresh.setProperty(ScenarioChanges.name(attribute));
                fresh.setValue(text);
                edit.add(scenario, Literals.SCENARIO__CHANGES, fresh);
            }
        }
        if (value == null && dropped.isEmpty()) {
            throw new IllegalArgumentException("a scenario can replace a value, but not empty it");
        }
        edit.removeAll(dropped);
    }
}
