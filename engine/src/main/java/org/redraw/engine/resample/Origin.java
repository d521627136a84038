package org.redraw.engine.resample;

import org.redraw.engine.output.Fields;
import org.redraw.engine.table.ColumnSpec;

/** A column that says where a row of a resample came from. */
public enum Origin {
    ROW_ID,
    /** The row that gave the columns which move. */
    DONOR_ID,
    /** Tells apart the copies of a row, and so those of its cluster, its block or its row of an array. */
    COPY,
    COLUMN_COPY;

    public ColumnSpec column() {
        return switch (this) {
            case ROW_ID -> Fields.text("Original Row ID");
            case DONOR_ID -> Fields.text("Donor Row ID");
            case COPY -> Fields.integer("Copy");
            case COLUMN_COPY -> Fields.integer("Column Copy");
        };
    }

    /** The value of a column of copies at a place of a resample. */
    public int copy(RowMap map, int place) {
        return this == COLUMN_COPY ? map.columnCopy(place) : map.copy(place);
    }
}
