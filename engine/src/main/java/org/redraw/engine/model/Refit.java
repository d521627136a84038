package org.redraw.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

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

    /** Set while the rows have absorbed effects of their own. */
    private @Nullable Reabsorbed reabsorbed;

    private @Nullable WithoutLevels levels;

    /** The fit's residuals and basis are weighted by these further roots. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Reabsorbed(Decomposition qr, double[] roots, double[] residuals) {}

    public Refit(LinearModel model, Runnable checkCancelled) {
        this.model = model;
        this.checkCancelled = checkCancelled;
        this.sums = new double[CrossProducts.length(model.rank())];
        this.coordinates = new double[model.rank()];
        this.change = new double[model.rank()];
    }

    /** Fits all rows but {@code rows[from]} to {@code rows[to - 1]}, at a cost that depends on these alone. */
    public void without(int[] rows, int from, int to) {
        if (to - from == 1 && model.count(rows[from]) == 1 && 1 - model.leverage(rows[from]) > SMALLEST_GAP) {
            withoutRow(rows[from]);
            return;
        }
        if (!(model.effects().isPresent() ? withoutLevels(rows, from, to) : withoutRows(rows, from, to))) {
            BitSet deleted = new BitSet();
            Arrays.stream(rows, from, to).forEach(deleted::set);
            decompose(row -> deleted.get(row) ? 0 : 1);
        }
    }

    /** Fits the model without a cluster, or without one copy of a row. */
    public void withoutUnit(Units units, Buckets members, int unit) {
        if (model.copies(units, unit) > 1) {
            withoutRow(unit);
        } else {
            without(members.rows(), members.start(unit), members.start(unit + 1));
        }
    }

    private boolean withoutRows(int[] rows, int from, int to) {
        CrossProducts.setToAllRows(sums, model.rank());
        for (int index = from; index < to; index++) {
            CrossProducts.addRow(sums, model, rows[index], -1);
        }
        return solve(sums);
    }

    private boolean withoutLevels(int[] rows, int from, int to) {
        if (levels == null) {
            levels = new WithoutLevels(model, model.effects().orElseThrow());
        }
        return updated(levels.solve(rows, from, to, coordinates));
    }

    private boolean updated(double newLogDeterminant) {
        logDeterminant = newLogDeterminant;
        changeIsCurrent = false;
        fresh = null;
        reabsorbed = null;
        return !Double.isNaN(logDeterminant);
    }

    private void withoutRow(int row) {
        double gap = 1 - model.leverage(row);
        Arrays.fill(coordinates, 0);
        Vectors.add(coordinates, -model.residuals()[row] / (gap * model.count(row)), model.basis(row));
        updated(Math.log(gap));
    }

    /** Fits each row as often as its count says. */
    public void withCounts(int[] counts) {
        withWeights(row -> counts[row]);
    }

    /** Fits the rows with these further weights, which should be near 1 on average. */
    public void withWeights(IntToDoubleFunction weight) {
        if (model.effects()
                .filter(effects -> !effects.factors().stream().allMatch(factor -> factor.fix(weight)))
                .isPresent()) {
            decompose(weight);
            return;
        }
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

    /** Fits from {@link CrossProducts}, which have to weigh whole absorbed levels. If that fails, {@link #decompose} has to follow. */
    public boolean solve(double[] crossProducts) {
        System.arraycopy(crossProducts, 0, sums, 0, sums.length);
        return updated(CrossProducts.solve(sums, coordinates));
    }

    /** Fits the rows with these further weights from the start. */
    public void decompose(IntToDoubleFunction weight) {
        int[] rows = IntStream.range(0, model.size())
                .filter(row -> model.effects().isPresent() || weight.applyAsDouble(row) > 0)
                .toArray();
        double[] roots = Arrays.stream(rows).mapToDouble(weight).map(Math::sqrt).toArray();
        Function<IntToDoubleFunction, double[]> weighted = values -> IntStream.range(0, rows.length)
                .mapToDouble(index -> roots[index] * values.applyAsDouble(rows[index]))
                .toArray();
        Decomposition qr = new Decomposition(
                model.rank(),
                model.design().intercept(),
                model.effects().map(effects -> effects.reweighted(roots, checkCancelled)),
                column -> weighted.apply(row -> model.predictor(row, column)),
                checkCancelled);
        double[] residuals = weighted.apply(row -> model.residuals()[row]);
        double[] solution = qr.solve(qr.project(residuals));
        reabsorbed = model.effects().isPresent() ? new Reabsorbed(qr, roots, residuals) : null;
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

    /** The same change in the model's basis. */
    public double[] coordinates() {
        return coordinates;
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

    /** Any row's weighted residual under this fit; NaN if the fit cannot predict the row. Not with absorbed effects. */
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
        return reabsorbed == null
                ? model.residuals()[row] - Vectors.dot(model.basis(row), coordinates)
                : reabsorbed.residuals()[row] / reabsorbed.roots()[row];
    }

    /** The basis of a row that is part of this fit: the model's, unless the absorbed effects have changed. */
    public double[] ownBasis(int row) {
        if (reabsorbed == null) {
            return model.basis(row);
        }
        double[] basis = Arrays.copyOf(reabsorbed.qr().basisRow(row), model.rank());
        Vectors.scale(basis, 1 / reabsorbed.roots()[row]);
        return basis;
    }

    /**
     * After {@link #solve} or {@link #decompose}, fills in the vector whose product with {@link #ownBasis} is that row's
     * weight in this fit's estimate of a contrast.
     */
    public void sensitivity(double[] contrast, double[] vector) {
        if (fresh == null) {
            model.toDirection(contrast, vector);
            CrossProducts.solveAgain(sums, vector);
        } else if (reabsorbed != null) {
            System.arraycopy(Arrays.copyOf(fresh.direction(contrast), vector.length), 0, vector, 0, vector.length);
        } else {
            model.toCoordinates(fresh.inverseTimes(contrast), vector);
        }
    }
}
