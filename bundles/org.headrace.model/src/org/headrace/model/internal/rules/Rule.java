package org.headrace.model.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.headrace.model.Scheme;
import org.headrace.model.validation.Finding;

/** One thing that must hold in a scheme. A rule must cope with whatever the other rules would reject. */
public interface Rule {
    void check(Scheme scheme, Report report);

    default List<Finding> findingsIn(Scheme scheme) {
        List<Finding> findings = new ArrayList<>();
        check(scheme, new Report(scheme, findings));
        return findings;
    }
}
