package org.redraw.engine.model;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.math.Vectors;

/** The numbers of one model, before weighting. The arrays are shared: do not change them. */
public final class ModelMatrix {
    public static final String INTERCEPT = "(Intercept)";

    private final List<String> names;
    private final List<double[]> columns;
    private final boolean intercept;
    private final double[] response;
    private final double[] weights;
    private final int[] tableRows;

    ModelMatrix(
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

    /** Whether the response is 0 or 1 in every row. */
    public boolean hasBinaryResponse() {
        return Arrays.stream(response).allMatch(value -> value == 0 || value == 1);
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
    public ModelMatrix select(int[] rows) {
        return new ModelMatrix(
                names,
                columns.stream().map(column -> Vectors.pick(column, rows)).toList(),
                intercept,
                Vectors.pick(response, rows),
                Vectors.pick(weights, rows),
                Arrays.stream(rows).map(row -> tableRows[row]).toArray());
    }

    public ModelMatrix withWeights(double[] others) {
        return new ModelMatrix(names, columns, intercept, response, others, tableRows);
    }
}
