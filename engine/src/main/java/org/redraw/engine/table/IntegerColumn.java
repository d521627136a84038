package org.redraw.engine.table;

import java.util.BitSet;

/** Whole numbers of 64 bits, which a double could not all tell apart: seeds, counts and identifiers. */
public final class IntegerColumn implements Column {
    private final ColumnSpec spec;
    private final long[] values;
    private final BitSet missing;

    public IntegerColumn(String name, long[] values, BitSet missing) {
        this.spec = new ColumnSpec(name, ColumnType.INTEGER);
        this.values = values;
        this.missing = missing;
    }

    /** The value of a cell that is not missing. */
    public long integer(int row) {
        return values[row];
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
        return missing.get(row);
    }

    @Override
    public double number(int row) {
        return isMissing(row) ? Double.NaN : (double) values[row];
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? "" : Long.toString(values[row]);
    }
}
