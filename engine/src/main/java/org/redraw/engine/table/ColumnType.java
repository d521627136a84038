package org.redraw.engine.table;

/** What a column's cells hold. */
public enum ColumnType {
    NUMBER,
    INTEGER,
    TEXT;

    public boolean isNumeric() {
        return this != TEXT;
    }
}
