package org.knime.core.data.container.filter;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

public final class TableFilter {
    private final Set<Integer> columns;

    private TableFilter(Set<Integer> columns) {
        this.columns = columns;
    }

    /** Refuses an index that occurs twice, as KNIME does. */
    public static TableFilter materializeCols(int... indices) {
        return new TableFilter(Set.of(Arrays.stream(indices).boxed().toArray(Integer[]::new)));
    }

    public Optional<Set<Integer>> getMaterializeColumnIndices() {
        return Optional.of(columns);
    }
}
