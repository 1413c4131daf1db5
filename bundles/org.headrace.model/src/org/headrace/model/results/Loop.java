package org.headrace.model.results;

import java.util.List;

/** A way along links that is drawn on the map, with a label. It need not be closed. */
public record Loop(String label, List<Step> steps) {
    /** A link, walked from its first node or towards it. */
    public record Step(String linkId, boolean forward) {}

    /** Copies the steps. */
    public Loop {
        steps = List.copyOf(steps);
    }
}
