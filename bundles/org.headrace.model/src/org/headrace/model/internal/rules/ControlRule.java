package org.headrace.model.internal.rules;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.headrace.model.Control;
import org.headrace.model.ControlAction;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.ContextualQuantities;
import org.headrace.model.internal.meta.Property;
import org.headrace.model.internal.meta.Range;
import org.headrace.model.query.Elements;

/** A control sets only what its link has, and to a value that the link could hold. */
final class ControlRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        for (Control control : scheme.getControls()) {
            if (control.getAction() != ControlAction.SET || !report.exists(control.getLink())) {
                continue;
            }
            Optional<Range> range = ContextualQuantities.settingOf(control.getLink())
                    .map((EAttribute setting) -> Property.of(setting).range());
            if (range.isEmpty()) {
                report.error(
                        control,
                        Elements.describe(control.getLink()) + " has no setting; it can only be opened or closed.");
            } else if (!range.get().contains(control.getSetting())) {
                report.error(
                        control,
                        "the setting for " + Elements.describe(control.getLink()) + " must be "
                                + range.get().wording() + ".");
            }
        }
    }
}
