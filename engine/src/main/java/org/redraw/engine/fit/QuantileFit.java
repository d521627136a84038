package org.redraw.engine.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;

/**
 * Quantile regression, solved exactly by the {@link Simplex}. A refit lets only the rows near the first fit change
 * sides, and takes more rows if a far one does after all (Portnoy and Koenker's preprocessing).
 */
public final class QuantileFit extends IteratedFit {
    /** So many times the root of rows times coefficients are near: a refit then seldom moves past a far row. */
    private static final double NEAR = 4;

    private final @Nullable QuantileFit start;
    private final Simplex simplex;

    /** For the fit to all rows: the rows by their distance from it. */
    private int[] byDistance = {};

    QuantileFit(FitMethod method, ModelRows rows, @Nullable QuantileFit start) {
        super(method, rows);
        this.start = start;
        this.simplex = start == null ? new Simplex(rows, method.quantile()) : new Simplex(start.simplex);
    }

    @Override
    QuantileFit newFit() {
        return new QuantileFit(method, rows, this);
    }

    @Override
    FitState search() {
        if (start == null) {
            Arrays.fill(coordinates, 0);
            updateLinear();
            boolean solved = simplex.solve(IntStream.range(0, rows.size()).toArray(), rows.size(), this);
            byDistance = orderByDistance();
            return solved ? FitState.CONVERGED : FitState.NOT_CONVERGED;
        }
        for (double near = NEAR * Math.sqrt((double) rows.size() * rows.rank()); ; near *= 2) {
            System.arraycopy(start.coordinates, 0, coordinates, 0, coordinates.length);
            System.arraycopy(start.linear, 0, linear, 0, linear.length);
            boolean all = near >= rows.size();
            boolean solved = simplex.solve(start.byDistance, all ? rows.size() : (int) near, this);
            if (solved || all) {
                return solved ? FitState.CONVERGED : FitState.NOT_CONVERGED;
            }
        }
    }

    private int[] orderByDistance() {
        double[] one = new double[rows.rank()];
        double[] distances = new double[rows.size()];
        Arrays.setAll(
                distances,
                row -> Math.abs(residual(row)) / Math.max(Vectors.length(rows.row(row, one)), Double.MIN_NORMAL));
        return IntStream.range(0, distances.length)
                .map(new Ordering(distances, 0, distances.length)::row)
                .toArray();
    }

    private double residual(int row) {
        return rows.response()[row] - linear[row];
    }

    /** Whether other coefficients fit as well, as any value between the middle two is a median. */
    public boolean hasRivals() {
        return simplex.hasRivals();
    }

    @Override
    boolean mayBeSingular() {
        return simplex.isSingular();
    }

    /** The errors' density at the quantile, taken as equal in all rows, from their quantiles at Hall and Sheather's distance. */
    @Override
    double[] information() {
        double share = method.quantile();
        double score = Normal.quantile(share);
        double density = Normal.density(score);
        double reach = Math.cbrt(1.5
                * Math.pow(1.96 * density, 2)
                / (2 * score * score + 1)
                / rows.model().observations());
        WeightedSelection residuals = new WeightedSelection(rows.size());
        IntStream.range(0, rows.size()).forEach(row -> residuals.add(row, residual(row), weights[row]));
        double rounding = 1e-12 * Vectors.largest(linear);
        double sparsity = 0;
        // Ties leave no gap between near quantiles, so the distance grows until there is one.
        for (; sparsity == 0 && reach < 4; reach *= 2) {
            double low = Math.max(0, share - reach);
            double high = Math.min(1, share + reach);
            double gap = residuals.quantile(high) - residuals.quantile(low);
            sparsity = gap > rounding || high - low == 1 ? gap / (high - low) : 0;
        }

        double[] information = weights.clone();
        Vectors.scale(information, 1 / sparsity);
        return information;
    }
}
