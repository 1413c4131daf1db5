package org.headrace.design.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headrace.model.Element;
import org.headrace.model.query.Schemes;

/** Reads Sirius's diagrams and GMF's notation, which are EMF models, by the names of their features. */
public final class Views {
    private Views() {}

    /** Null if the object has no such feature. */
    public static Object get(EObject object, String feature) {
        EStructuralFeature found = object == null ? null : object.eClass().getEStructuralFeature(feature);
        return found == null || object == null ? null : object.eGet(found);
    }

    public static EObject one(EObject object, String feature) {
        return (EObject) get(object, feature);
    }

    public static List<EObject> many(EObject object, String feature) {
        return get(object, feature) instanceof List<?> list
                ? list.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    static void set(EObject object, String feature, Object value) {
        object.eSet(object.eClass().getEStructuralFeature(feature), value);
    }

    /** The element that a diagram, a part of one, or its notation stands for; null if there is none. */
    public static Element elementOf(EObject view) {
        EObject target = view instanceof Element
                ? view
                : one(get(view, "target") instanceof Element ? view : one(view, "element"), "target");
        return target instanceof Element element
                        && !element.eIsProxy()
                        && Schemes.of(element).isPresent()
                ? element
                : null;
    }

    /** The GMF diagram that holds a Sirius diagram's positions. */
    public static EObject notationOf(EObject diagram) {
        return many(diagram, "ownedAnnotationEntries").stream()
                .filter(entry -> "GMF_DIAGRAMS".equals(get(entry, "source")))
                .map(entry -> one(entry, "data"))
                .findFirst()
                .orElseThrow();
    }
}
