package org.headrace.model.query;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.model.Scenario;
import org.headrace.model.Scheme;
import org.headrace.model.internal.meta.Fingerprints;
import org.headrace.model.internal.meta.ScenarioChanges;

/**
 * A private copy of a scheme with a scenario applied. Edits to the original do not reach it, so an analysis can read it
 * on any one thread for as long as it likes. It must not be changed.
 */
public final class Snapshot {
    private final Scheme scheme;
    private final Scenario scenario;
    private final long fingerprint;

    private Snapshot(Scheme original, Scenario chosen) {
        EcoreUtil.Copier copier = new InputCopier();
        scheme = (Scheme) copier.copy(original);
        copier.copyReferences();
        scenario = (Scenario) copier.get(chosen);
        fingerprint = Fingerprints.of(original, chosen);
        ScenarioChanges.apply(scenario);
    }

    /** Copies a scheme as it stands. Call this on the thread that edits the scheme. */
    public static Snapshot of(Scheme scheme) {
        return new Snapshot(scheme, null);
    }

    /** Copies a scheme and applies one of its scenarios, or none for null. Validation reports faulty changes. */
    public static Snapshot of(Scheme scheme, Scenario scenario) {
        return new Snapshot(scheme, scenario);
    }

    /** The copy. Its elements have the ids of their originals. */
    public Scheme scheme() {
        return scheme;
    }

    /** The copy of the scenario that was applied. */
    public Optional<Scenario> scenario() {
        return Optional.ofNullable(scenario);
    }

    /** A digest of everything that an analysis may depend on. */
    public long fingerprint() {
        return fingerprint;
    }

    private static final class InputCopier extends EcoreUtil.Copier {
        private static final long serialVersionUID = 1;

        @Override
        protected void copyAttribute(EAttribute attribute, EObject original, EObject copy) {
            if (!attribute.isTransient()) {
                super.copyAttribute(attribute, original, copy);
            }
        }
    }
}
