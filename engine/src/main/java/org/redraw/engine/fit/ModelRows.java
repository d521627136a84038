package org.redraw.engine.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;

/**
 * A model's rows in the orthonormal basis of least squares, where the equations of any fit are well conditioned. The
 * arrays are shared: do not change them.
 */
final class ModelRows {
    private final LinearModel model;
    private final double[] offsets;
    private final Runnable checkCancelled;
    private final double[][] columns;
    private final double[] weights;
    private final double[] response;
    private final double[] ones;
    private final int[] axes;

    ModelRows(LinearModel model, double[] offsets, Runnable checkCancelled) {
        this.model = model;
        this.offsets = offsets;
        this.checkCancelled = checkCancelled;
        this.weights = model.design().weights().clone();
        Vectors.scale(weights, model.observations() / Arrays.stream(weights).sum());
        this.response = model.design().response();
        this.ones = Vectors.ones(model.size());
        this.columns = new double[model.rank()][model.size()];
        for (int row = 0; row < model.size(); row++) {
            double[] basis = model.basis(row);
            for (int axis = 0; axis < basis.length; axis++) {
                columns[axis][row] = basis[axis] / model.root(row);
            }
        }
        this.axes = IntStream.range(0, columns.length).toArray();
    }

    LinearModel model() {
        return model;
    }

    int size() {
        return model.size();
    }

    int rank() {
        return columns.length;
    }

    double[] response() {
        return response;
    }

    /** They average 1 over the observations, so that their unit changes neither a likelihood nor Firth's penalty. */
    double[] weights() {
        return weights;
    }

    double[] ones() {
        return ones;
    }

    double[] offsets() {
        return offsets;
    }

    void checkCancelled() {
        checkCancelled.run();
    }

    Refit newRefit() {
        return new Refit(model, checkCancelled);
    }

    /** Fills in one row's coordinates, and returns them. */
    double[] row(int row, double[] into) {
        for (int axis = 0; axis < into.length; axis++) {
            into[axis] = columns[axis][row];
        }
        return into;
    }

    /** One row of the matrix itself, as a contrast of the coefficients. */
    double[] predictors(int row) {
        double[] predictors = new double[rank()];
        Arrays.setAll(predictors, column -> model.predictor(row, column) / model.root(row));
        return predictors;
    }

    /** Each row's product with these coordinates. */
    void times(double[] coordinates, double[] products) {
        Arrays.fill(products, 0);
        Vectors.addPicked(products, coordinates, columns, axes, axes.length);
    }

    /** The sum of the rows, each times its factor. */
    void sum(double[] factors, double[] sum) {
        if (columns.length < 4) {
            Vectors.dots(columns, factors, sum);
            return;
        }
        // Four sums at once read the factors once, and need not wait for each other. The last four may overlap.
        for (int axis = 0; axis < columns.length; axis += 4) {
            sumOfFour(factors, Math.min(axis, columns.length - 4), sum);
        }
    }

    private void sumOfFour(double[] factors, int axis, double[] sum) {
        double[] a = columns[axis];
        double[] b = columns[axis + 1];
        double[] c = columns[axis + 2];
        double[] d = columns[axis + 3];
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int row = 0; row < factors.length; row++) {
            double factor = factors[row];
            first += factor * a[row];
            second += factor * b[row];
            third += factor * c[row];
            fourth += factor * d[row];
        }
        sum[axis] = first;
        sum[axis + 1] = second;
        sum[axis + 2] = third;
        sum[axis + 3] = fourth;
    }

    RowSquares newSquares() {
        return new RowSquares(columns);
    }
}
