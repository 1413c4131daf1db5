package org.headrace.model.edit.internal;

import java.util.Objects;
import java.util.Optional;
import org.headrace.model.Element;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Pipe;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Schemes;

/** Repairs of faults that have one evident remedy. */
public enum QuickFix {
    FREE_NAME("Give It a Free Name"),
    NEIGHBOURS_SIZE("Take the Size of the Next Pipe"),
    DRAWN_LENGTH("Take the Length from the Map");

    private final String label;

    QuickFix(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The repair, if the element has the fault. */
    public Optional<Edit> edit(Element element) {
        Scheme scheme = Schemes.of(element).orElse(null);
        if (scheme == null || !(element instanceof Node || element instanceof Link)) {
            return Optional.empty();
        }
        Edit edit = new Edit(label, element);
        return switch (this) {
            case FREE_NAME ->
                Optional.of(element)
                        .filter(named -> (named instanceof Node ? Schemes.nodes(scheme) : Schemes.links(scheme))
                                .stream()
                                        .anyMatch(other ->
                                                other != named && Objects.equals(other.getName(), named.getName())))
                        .map(named -> edit.set(
                                named,
                                Literals.ELEMENT__NAME,
                                NewElements.freeName(scheme, Elements.name(named) + ".")));
            case NEIGHBOURS_SIZE ->
                element instanceof Link link && Outlets.bore(link).orElse(1) <= 0
                        ? NewElements.neighbour(scheme, link).map(pipe -> {
                            NewElements.sizesFrom(pipe, link).forEach((attribute, value) -> {
                                if (!link.eIsSet(attribute)
                                        || attribute == Literals.PIPE__DIAMETER
                                        || attribute == Literals.VALVE__DIAMETER) {
                                    edit.set(link, attribute, value);
                                }
                            });
                            return edit;
                        })
                        : Optional.empty();
            case DRAWN_LENGTH ->
                element instanceof Pipe pipe && pipe.isSetLength() && pipe.getLength() <= 0
                        ? Optional.of(edit.set(pipe, Literals.PIPE__LENGTH, null))
                        : Optional.empty();
        };
    }
}
