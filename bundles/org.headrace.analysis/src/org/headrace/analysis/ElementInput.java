package org.headrace.analysis;

import java.util.Optional;
import org.headrace.model.Element;
import org.headrace.model.PipenetFactory;
import org.headrace.model.PipenetPackage.Literals;
import org.headrace.model.PluginInput;

/**
 * Something that users type on single elements for a plug-in. It is saved in the model, and stays there without the plug-in.
 *
 * @param owner the plug-in's symbolic name, which keeps its inputs apart from those of others
 * @param kind the elements that have it
 * @param <T> the type of its value
 */
public record ElementInput<T>(String owner, Class<? extends Element> kind, Parameter<T> parameter) {
    /** Its name in a model file. */
    public String key() {
        return owner + "." + parameter.name();
    }

    /** Where an element holds it. */
    public Optional<PluginInput> entry(Element element) {
        return element.eIsSet(Literals.ELEMENT__INPUTS)
                ? element.getInputs().stream()
                        .filter(input -> key().equals(input.getKey()))
                        .findFirst()
                : Optional.empty();
    }

    /** The value of an element of a valid scheme, or else the default. */
    public Optional<T> on(Element element) {
        return entry(element).map(PluginInput::getValue).map(parameter::parse).or(parameter::defaultValue);
    }

    /** Sets it on a scheme that no editor has open, as in a test. */
    public void set(Element element, T value) {
        entry(element).ifPresent(element.getInputs()::remove);
        element.getInputs().add(holding(parameter.print(value)));
    }

    /** An entry with a text that its parameter can read. */
    public PluginInput holding(String text) {
        PluginInput entry = PipenetFactory.eINSTANCE.createPluginInput();
        entry.setKey(key());
        entry.setValue(text);
        return entry;
    }
}
