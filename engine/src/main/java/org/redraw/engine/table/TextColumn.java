package org.redraw.engine.table;

import org.jspecify.annotations.Nullable;

/** Text; null is a missing cell. */
public final class TextColumn implements Column {
    private final ColumnSpec spec;
    private final @Nullable String[] values;

    public TextColumn(String name, @Nullable String[] values) {
        this.spec = new ColumnSpec(name, ColumnType.TEXT);
        this.values = values;
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public boolean isMissing(int row) {
        return values[row] == null;
    }

    @Override
    public double number(int row) {
        return Double.NaN;
    }

    @Override
    public String text(int row) {
        String value = values[row];
        return value == null ? "" : value;
    }
}
