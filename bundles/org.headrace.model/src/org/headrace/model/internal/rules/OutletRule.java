package org.headrace.model.internal.rules;

import java.util.List;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Outlet;
import org.headrace.model.OutletKind;
import org.headrace.model.Scheme;
import org.headrace.model.query.Elements;
import org.headrace.model.query.Outlets;
import org.headrace.model.query.Schemes;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** The opening of an outlet has a size, and one that its pipe can fill. */
public final class OutletRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        Outlets outlets = new Outlets(scheme);
        for (Node node : Schemes.nodes(scheme)) {
            if (node instanceof Outlet diffuser && diffuser.getKind() == OutletKind.DIFFUSER) {
                if (diffuser.getReaches().isEmpty()) {
                    report.error(diffuser, "a diffuser needs at least one reach with ports.");
                }
                if (diffuser.getReaches().stream()
                        .anyMatch(reach -> reach.getDiameter() > 0
                                && Math.max(reach.getPortDiameter(), reach.getRoughness()) >= reach.getDiameter())) {
                    report.error(diffuser, "the ports and the roughness of a reach must be smaller than its bore.");
                }
            } else if (node instanceof Outlet outlet) {
                List<Link> feeders = outlets.feeders(outlet);
                if (!feeders.isEmpty() && outlets.diameter(outlet).isEmpty()) {
                    report.error(outlet, "it needs a diameter, because it is not the end of a single pipe or valve.");
                } else if (outlet.isSetDiameter()
                        && feeders.size() == 1
                        && outlet.getDiameter() > Outlets.bore(feeders.get(0)).orElse(Double.MAX_VALUE)) {
                    report.warning(
                            outlet,
                            "it is wider than " + Elements.describe(feeders.get(0))
                                    + ". The flow is right only behind a diffuser that runs full.");
                }
            }
        }
    }
}
