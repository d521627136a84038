package org.redraw.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Vectors;

/**
 * One thread's fit of a model to other multiplicities of its rows. It updates the model in its orthonormal basis, and
 * decomposes the rows afresh only where they are nearly singular. Singular rows still determine some contrasts.
 */
public final class Refit {
    /** Dividing by a smaller 1 - leverage would lose too many digits. */
    private static final double SMALLEST_GAP = 1e-6;

    private final LinearModel model;
    private final Runnable checkCancelled;
    private final double[] sums;
    private final double[] coordinates;
    private final double[] change;
    private boolean changeIsCurrent;
    private double logDeterminant;
    private @Nullable Decomposition fresh;

    public Refit(LinearModel model, Runnable checkCancelled) {
        this.model = model;
        this.checkCancelled = checkCancelled;
        this.sums = new double[CrossProducts.length(model.rank())];
        this.coordinates = new double[model.rank()];
        this.change = new double[model.rank()];
    }

    /** Fits all rows but {@code rows[from]} to {@code rows[to - 1]}, at a cost that depends on these alone. */
    public void without(int[] rows, int from, int to) {
        if (to - from == 1 && 1 - model.leverage(rows[from]) > SMALLEST_GAP) {
            withoutRow(rows[from]);
            return;
        }
        CrossProducts.setToAllRows(sums, model.rank());
        for (int index = from; index < to; index++) {
            CrossProducts.addRow(sums, model, rows[index], -1);
        }
        if (!solve(sums)) {
            BitSet deleted = new BitSet();
            Arrays.stream(rows, from, to).forEach(deleted::set);
            decompose(row -> deleted.get(row) ? 0 : 1);
        }
    }

    private void withoutRow(int row) {
        double gap = 1 - model.leverage(row);
        Arrays.fill(coordinates, 0);
        Vectors.add(coordinates, -model.residuals()[row] / gap, model.basis(row));
        logDeterminant = Math.log(gap);
        changeIsCurrent = false;
        fresh = null;
    }

    /** Fits each row as often as its count says. */
    public void withCounts(int[] counts) {
        withWeights(row -> counts[row]);
    }

    /** Fits the rows with these further weights, which should be near 1 on average. */
    public void withWeights(IntToDoubleFunction weight) {
        Arrays.fill(sums, 0);
        for (int row = 0; row < model.size(); row++) {
            double times = weight.applyAsDouble(row);
            if (times > 0) {
                CrossProducts.addRow(sums, model, row, times);
            }
        }
        if (!solve(sums)) {
            decompose(weight);
        }
    }

    /** Fits from {@link CrossProducts}. If that fails, {@link #decompose} has to follow. */
    public boolean solve(double[] crossProducts) {
        System.arraycopy(crossProducts, 0, sums, 0, sums.length);
        logDeterminant = CrossProducts.solve(sums, coordinates);
        changeIsCurrent = false;
        fresh = null;
        return !Double.isNaN(logDeterminant);
    }

    /** Fits the rows with these further weights from the start. */
    public void decompose(IntToDoubleFunction weight) {
        int[] rows = IntStream.range(0, model.size())
                .filter(row -> weight.applyAsDouble(row) > 0)
                .toArray();
        double[] roots = Arrays.stream(rows).mapToDouble(weight).map(Math::sqrt).toArray();
        Function<IntToDoubleFunction, double[]> weighted = values -> IntStream.range(0, rows.length)
                .mapToDouble(index -> roots[index] * values.applyAsDouble(rows[index]))
                .toArray();
        Decomposition qr = new Decomposition(
                model.rank(),
                model.design().intercept(),
                column -> weighted.apply(row -> model.predictor(row, column)),
                checkCancelled);
        double[] solution = qr.solve(qr.project(weighted.apply(row -> model.residuals()[row])));
        System.arraycopy(solution, 0, change, 0, change.length);
        model.toCoordinates(change, coordinates);
        logDeterminant =
                qr.rank() < model.rank() ? Double.NEGATIVE_INFINITY : qr.logDeterminant() - model.logDeterminant();
        changeIsCurrent = true;
        fresh = qr;
    }

    /** These coefficients minus the model's. It means something only in contrasts that the rows determine. */
    public double[] change() {
        if (!changeIsCurrent) {
            model.toCoefficients(coordinates, change);
            changeIsCurrent = true;
        }
        return change;
    }

    public boolean isSingular() {
        return logDeterminant == Double.NEGATIVE_INFINITY;
    }

    public boolean determines(double[] contrast) {
        return fresh == null || fresh.determines(contrast);
    }

    /** The logarithm of these rows' det(X'X) over the model's. */
    public double logDeterminant() {
        return logDeterminant;
    }

    /** Any row's weighted residual under this fit; NaN if the fit cannot predict the row. */
    public double residual(int row) {
        if (fresh == null) {
            return ownResidual(row);
        }
        double[] predictors = new double[model.rank()];
        Arrays.setAll(predictors, column -> model.predictor(row, column));
        return determines(predictors) ? model.residuals()[row] - Vectors.dot(predictors, change) : Double.NaN;
    }

    /** The weighted residual of a row that is part of this fit. */
    public double ownResidual(int row) {
        return model.residuals()[row] - Vectors.dot(model.basis(row), coordinates);
    }

    /**
     * After {@link #solve} or {@link #decompose}, fills in the vector whose product with a row of the basis is that row's
     * weight in this fit's estimate of a contrast.
     */
    public void sensitivity(double[] contrast, double[] vector) {
        if (fresh == null) {
            model.toDirection(contrast, vector);
            CrossProducts.solveAgain(sums, vector);
        } else {
            model.toCoordinates(fresh.inverseTimes(contrast), vector);
        }
    }
}
