package org.headrace.analysis.steady.internal;

import org.headrace.analysis.Results;
import org.headrace.hydraulics.Liquid;
import org.headrace.hydraulics.units.Dimension;
import org.headrace.model.Element;
import org.headrace.model.Scheme;
import org.headrace.model.query.Schemes;
import org.headrace.model.results.Quantity;
import org.headrace.model.validation.Severity;
import org.headrace.solver.SteadyState;

/** What the results of nodes and of links are both made with. */
record Reporting(Scheme scheme, SteadyState state, Results results) {
    /** A pressure head is reported as below atmospheric only when it is so by more than a centimetre. */
    static final double SUCTION_FROM = -0.01;

    Liquid liquid() {
        return Schemes.liquid(scheme);
    }

    void set(Quantity quantity, Element element, double value) {
        results.set(quantity, element, value);
    }

    void warn(Element element, String text) {
        results.report(Severity.WARNING, element, text);
    }

    void inform(Element element, String text) {
        results.report(Severity.INFO, element, text);
    }

    String format(double si, Dimension dimension) {
        return Schemes.units(scheme).format(si, dimension);
    }

    boolean boils(double pressureHead) {
        return pressureHead * liquid().specificWeight() + scheme.getAtmosphericPressure() < scheme.getVapourPressure();
    }

    void warnOfSuction(Element element, String where, double pressureHead) {
        warn(
                element,
                "the pressure head" + where + " is " + format(pressureHead, Dimension.HEAD)
                        + (boils(pressureHead)
                                ? ", below vapour pressure. The water column would part, so the scheme cannot carry the flows shown."
                                : ", below atmospheric."));
    }
}
