package org.headrace.model.internal.rules;

import java.util.List;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.validation.Finding;
import org.headrace.model.validation.Severity;

/** Where a rule puts its findings. */
public record Report(Scheme scheme, List<Finding> findings) {
    void error(Element element, String text) {
        findings.add(Finding.on(Severity.ERROR, element, text));
    }

    void warning(Element element, String text) {
        findings.add(Finding.on(Severity.WARNING, element, text));
    }

    String format(double si, Dimension dimension) {
        return Double.isFinite(si) ? Schemes.units(scheme).format(si, dimension) : "no finite number";
    }

    String length(double metres) {
        return format(metres, Dimension.LENGTH);
    }

    /** Whether a reference leads to an element of the scheme. */
    boolean exists(Element element) {
        return element != null && Schemes.of(element).orElse(null) == scheme;
    }
}
