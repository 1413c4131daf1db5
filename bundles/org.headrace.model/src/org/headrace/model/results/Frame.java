package org.headrace.model.results;

import java.util.List;

/**
 * The values at one moment of a run.
 *
 * @param time in seconds, or the number of a step
 */
public record Frame(double time, String label, List<Column> columns, List<Loop> loops, List<Along> along) {
    /** Copies the lists. */
    public Frame {
        columns = List.copyOf(columns);
        loops = List.copyOf(loops);
        along = List.copyOf(along);
    }
}
