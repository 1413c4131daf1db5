package org.headrace.model.results;

import java.util.List;
import java.util.Optional;

/**
 * What a run holds beside one value for each element.
 *
 * @param timed whether the frames are states over time, and not the steps of a computation
 */
public record Details(
        List<ResultTable> tables, List<Frame> frames, boolean timed, List<Along> along, List<Suggestion> suggestions) {
    /** Nothing. */
    public static final Details NONE = new Details(List.of(), List.of(), false, List.of(), List.of());

    /** Copies the lists. */
    public Details {
        tables = List.copyOf(tables);
        frames = List.copyOf(frames);
        along = List.copyOf(along);
        suggestions = List.copyOf(suggestions);
    }

    /** The table with this id. */
    public Optional<ResultTable> table(String id) {
        return tables.stream().filter(table -> table.id().equals(id)).findFirst();
    }
}
