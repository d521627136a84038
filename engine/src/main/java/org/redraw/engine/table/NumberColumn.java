package org.redraw.engine.table;

/** Real numbers; NaN is a missing cell. */
public final class NumberColumn implements Column {
    private static final double LARGEST_PLAIN_INTEGER = 1e15;

    private final ColumnSpec spec;
    private final double[] values;

    public NumberColumn(String name, double... values) {
        this.spec = new ColumnSpec(name, ColumnType.NUMBER);
        this.values = values;
    }

    /** Whole numbers have no decimal point, so that a label reads the same whichever type its column has. */
    public static String format(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_INTEGER;
        return whole ? Long.toString((long) value) : Double.toString(value);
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
        return Double.isNaN(values[row]);
    }

    @Override
    public double number(int row) {
        return values[row];
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? "" : format(values[row]);
    }
}
