package org.headrace.model.results;

import java.util.List;

/**
 * What a run was made from.
 *
 * @param scenarioId the id of the scenario; empty for the scheme as it stands
 * @param settings the parameters that were given, in the form that {@code --set} takes
 * @param fingerprint the digest of the inputs
 */
public record Provenance(
        String analysisId, String analysisName, String scenarioId, List<Setting> settings, long fingerprint) {
    /** One parameter as text. */
    public record Setting(String name, String value) {}

    /** Copies the settings. */
    public Provenance {
        settings = List.copyOf(settings);
    }
}
