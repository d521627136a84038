package org.redraw.engine.table;

/** A named sequence of cells of one type. Columns share the arrays that they are given: do not change those. */
public sealed interface Column permits NumberColumn, IntegerColumn, TextColumn {
    ColumnSpec spec();

    int size();

    boolean isMissing(int row);

    /** The cell as a number; NaN if it is missing or text. */
    double number(int row);

    /** The cell as text; empty if it is missing. A number's text reads back as the same number. */
    String text(int row);

    default String name() {
        return spec().name();
    }
}
