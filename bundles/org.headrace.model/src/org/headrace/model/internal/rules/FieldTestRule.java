package org.headrace.model.internal.rules;

import java.util.List;
import org.headrace.model.FieldTest;
import org.headrace.model.Gauge;
import org.headrace.model.Link;
import org.headrace.model.Node;
import org.headrace.model.Reading;
import org.headrace.model.Scheme;
import org.headrace.model.TestKind;
import org.headrace.model.query.Elements;
import org.headrace.model.validation.Report;
import org.headrace.model.validation.Rule;

/** Each measurement says one thing. */
public final class FieldTestRule implements Rule {
    @Override
    public void check(Scheme scheme, Report report) {
        for (FieldTest test : scheme.getFieldTests()) {
            for (Reading reading : test.getKind() == TestKind.SECTION ? test.getReadings() : List.<Reading>of()) {
                if (reading.isSetFirstHead() != reading.isSetLastHead()
                        || reading.isSetLoss() == reading.isSetFirstHead()) {
                    report.error(
                            test,
                            "reading " + (test.getReadings().indexOf(reading) + 1)
                                    + " needs either the loss or both heads.");
                }
            }
            test.getGauges().stream()
                    .map(Gauge::getElement)
                    .filter(element -> report.exists(element) && !(element instanceof Node || element instanceof Link))
                    .forEach(element ->
                            report.error(test, Elements.describe(element) + " has no head or flow to measure."));
        }
    }
}
