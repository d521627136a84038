package org.redraw.engine.linear;

import java.util.Arrays;
import java.util.List;

/** The numbers of one model, before weighting. The arrays are shared: do not change them. */
public final class Design {
    public static final String INTERCEPT = "(Intercept)";

    private final List<String> names;
    private final List<double[]> columns;
    private final boolean intercept;
    private final double[] response;
    private final double[] weights;
    private final int[] tableRows;

    Design(
            List<String> names,
            List<double[]> columns,
            boolean intercept,
            double[] response,
            double[] weights,
            int[] tableRows) {
        this.names = List.copyOf(names);
        this.columns = columns;
        this.intercept = intercept;
        this.response = response;
        this.weights = weights;
        this.tableRows = tableRows;
    }

    /** One for each column, aliased or not. */
    public List<String> names() {
        return names;
    }

    public double[] column(int index) {
        return columns.get(index);
    }

    /** Whether the first column is the constant. */
    public boolean intercept() {
        return intercept;
    }

    public double[] response() {
        return response;
    }

    /** Positive; all 1 in an unweighted model. */
    public double[] weights() {
        return weights;
    }

    /** Where each row is in the input table. */
    public int[] tableRows() {
        return tableRows;
    }

    /** The same model on some of its rows. */
    public Design select(int[] rows) {
        return new Design(
                names,
                columns.stream().map(column -> Vectors.pick(column, rows)).toList(),
                intercept,
                Vectors.pick(response, rows),
                Vectors.pick(weights, rows),
                Arrays.stream(rows).map(row -> tableRows[row]).toArray());
    }

    public Design withWeights(double[] others) {
        return new Design(names, columns, intercept, response, others, tableRows);
    }
}
