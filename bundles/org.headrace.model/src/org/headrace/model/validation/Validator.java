package org.headrace.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.headrace.model.Scheme;
import org.headrace.model.plugins.Extensions;

/** Checks a scheme against every rule. */
public final class Validator {
    private static final List<Extensions.Contribution<Rule>> RULES =
            Extensions.load("org.headrace.model.rules", Rule.class);

    private Validator() {}

    /** All findings at once. The scheme is only read. */
    public static List<Finding> validate(Scheme scheme) {
        List<Finding> findings = new ArrayList<>();
        for (Extensions.Contribution<Rule> rule : RULES) {
            try {
                rule.instance().check(scheme, new Report(scheme, findings));
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                findings.add(Finding.on(
                        Severity.WARNING,
                        scheme,
                        "a check was left out. " + rule.blame(e).getMessage() + "."));
            }
        }
        return findings;
    }
}
