package org.headrace.model.validation;

import org.headrace.model.Scheme;

/** One thing that must hold in a scheme, registered at {@code org.headrace.model.rules}. */
public interface Rule {
    /** Only reads the scheme, and must cope with whatever other rules would reject. It may run on several threads at once. */
    void check(Scheme scheme, Report report);
}
