package org.redraw.engine.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.InputException;

/** The columns of a table, without its rows. */
public final class TableSpec {
    private final Map<String, ColumnSpec> byName = new LinkedHashMap<>();

    public TableSpec(List<ColumnSpec> columns) {
        for (ColumnSpec column : columns) {
            if (byName.put(column.name(), column) != null) {
                throw new InputException("Two columns are named '" + column.name() + "'. Rename one of them.");
            }
        }
    }

    public List<ColumnSpec> columns() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Optional<ColumnSpec> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableSpec spec && columns().equals(spec.columns());
    }

    @Override
    public int hashCode() {
        return columns().hashCode();
    }

    @Override
    public String toString() {
        return columns().toString();
    }
}
