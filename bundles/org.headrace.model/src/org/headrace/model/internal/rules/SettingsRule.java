package org.headrace.model.internal.rules;

import java.util.stream.Collectors;
import org.headrace.hydraulics.FrictionLaw;
import org.headrace.model.DemandModel;
import org.headrace.model.Element;
import org.headrace.model.Pattern;
import org.headrace.model.Scheme;
import org.headrace.model.query.InstalledLaws;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** The settings of the scheme fit together, and its patterns have factors. */
public final class SettingsRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        checkFrictionLaw(scheme, scheme.getFrictionLaw(), report);
        if (scheme.getDemandModel() == DemandModel.PRESSURE_DRIVEN
                && scheme.getRequiredPressureHead() <= scheme.getMinimumPressureHead()) {
            report.error(scheme, "the pressure head for full supply must be above that for no supply.");
        }
        for (Pattern pattern : scheme.getPatterns()) {
            if (pattern.getFactors().isEmpty()) {
                report.error(pattern, "it has no factors.");
            }
        }
    }

    static void checkFrictionLaw(Element element, String id, Report report) {
        if (InstalledLaws.byId(id).isEmpty()) {
            report.error(
                    element,
                    "the friction law \"" + id + "\" is unknown. Install its plug-in, or use "
                            + InstalledLaws.all().stream().map(FrictionLaw::id).collect(Collectors.joining(", "))
                            + ".");
        }
    }
}
