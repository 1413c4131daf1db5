package org.headrace.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.headrace.model.Scheme;
import org.headrace.model.internal.rules.Rule;
import org.headrace.model.internal.rules.Rules;

/** Checks a scheme against every rule. */
public final class Validator {
    private Validator() {}

    /** All findings at once. The scheme is only read. */
    public static List<Finding> validate(Scheme scheme) {
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : Rules.ALL) {
            findings.addAll(rule.findingsIn(scheme));
        }
        return findings;
    }
}
