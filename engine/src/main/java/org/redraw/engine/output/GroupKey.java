package org.redraw.engine.output;

import java.util.List;
import java.util.Optional;

/**
 * What tells a group from the others. Its label alone does not: a missing cell reads like the text "(missing)".
 *
 * @param label empty if the table is not grouped
 * @param cells one for each key column, as text
 */
public record GroupKey(String label, List<Optional<String>> cells) {
    /** The key of a single text cell, which is missing if the label is empty. */
    public static GroupKey ofLabel(String label) {
        return new GroupKey(label, List.of(Optional.of(label).filter(text -> !text.isEmpty())));
    }
}
