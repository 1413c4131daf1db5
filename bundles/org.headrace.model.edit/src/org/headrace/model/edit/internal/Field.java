package org.headrace.model.edit.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.query.Routes;
import org.headrace.model.query.Schemes;

/** One property of one or more objects, as text. */
public record Field(List<? extends EObject> objects, Property property) {
    public Notation notation() {
        return Notations.of(objects.get(0), property);
    }

    public String label() {
        return property.label(objects.get(0));
    }

    private Object value(EObject object) {
        EStructuralFeature feature = property.feature();
        return feature.isUnsettable() && !object.eIsSet(feature) ? null : object.eGet(feature);
    }

    boolean isMixed() {
        Object first = value(objects.get(0));
        return objects.stream().anyMatch(object -> !Objects.equals(first, value(object)));
    }

    public String text() {
        return isMixed() ? "" : notation().print(value(objects.get(0)));
    }

    /** What to show while the text is empty. */
    public String hint() {
        if (isMixed()) {
            return "differs";
        }
        if (property.feature() == Literals.PIPE__LENGTH
                && objects.size() == 1
                && objects.get(0) instanceof Pipe pipe
                && pipe.getFrom() != null
                && pipe.getTo() != null) {
            return Schemes.units(Schemes.of(pipe).orElseThrow()).formatNumber(Routes.length(pipe), Dimension.LENGTH)
                    + " drawn";
        }
        return property.emptyMeaning();
    }

    /**
     * Sets the value as one undoable step. Unchanged text changes nothing, so that showing a value never rounds it.
     *
     * @throws IllegalArgumentException with a message that names the property
     */
    public void enter(String text) {
        if (text.equals(text())) {
            return;
        }
        Object value;
        try {
            value = notation().parse(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(label() + " was not changed: " + e.getMessage() + ".", e);
        }
        Edit edit = new Edit("Set " + label(), objects.get(0));
        for (EObject object : objects) {
            if (value instanceof List<?> values) {
                edit.replace(object, property.feature(), values);
            } else {
                edit.set(object, property.feature(), value);
            }
            // The value of one property would be a wrong number for another.
            if (property.feature() == Literals.CHANGE__PROPERTY) {
                edit.set(object, Literals.CHANGE__VALUE, null);
            }
        }
        edit.execute();
    }
}
