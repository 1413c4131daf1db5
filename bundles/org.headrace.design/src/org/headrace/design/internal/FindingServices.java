package org.headrace.design.internal;

import java.awt.Color;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headrace.model.Element;
import org.headrace.model.edit.internal.Edit;
import org.headrace.model.edit.internal.QuickFix;
import org.headrace.model.query.Elements;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;
import org.headrace.render.internal.Glyph;

/** What the viewpoint asks about findings and their remedies. A severity or a fix is named by its constant. */
public final class FindingServices {
    private static final int MOST_TOLD = 3;

    public boolean hasFindings(Element element) {
        return !Looks.of(element).findings(element).isEmpty();
    }

    public boolean isFailing(Element element, EObject diagram) {
        return Layer.isOn("Findings", diagram)
                && Looks.of(element).findings(element).stream().anyMatch(Finding::isError);
    }

    /** The path of the badge for an element's gravest finding. */
    public String badge(Element element) {
        boolean fails = Looks.of(element).findings(element).stream().anyMatch(Finding::isError);
        return SymbolFiles.pathOf(new Glyph(fails ? Glyph.Kind.ERROR : Glyph.Kind.WARNING, Color.WHITE, 0));
    }

    public String tooltip(Element element) {
        return Stream.concat(
                        Stream.of(Elements.describe(element)),
                        Looks.of(element).findings(element).stream()
                                .limit(MOST_TOLD)
                                .map(Finding::message))
                .collect(Collectors.joining("\n"));
    }

    /** The messages of one severity; empty if there are none. */
    public String messages(Element element, String severity) {
        return Looks.of(element).findings(element).stream()
                .filter(finding ->
                        finding.elementId().equals(element.getId()) && finding.severity() == Severity.valueOf(severity))
                .map(Finding::message)
                .collect(Collectors.joining(" "));
    }

    public boolean canFix(Element element, String fix) {
        return QuickFix.valueOf(fix).edit(element).isPresent();
    }

    public Element fix(Element element, String fix) {
        QuickFix.valueOf(fix).edit(element).ifPresent(Edit::apply);
        return element;
    }
}
