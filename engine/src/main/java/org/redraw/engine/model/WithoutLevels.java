package org.redraw.engine.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.sample.Units;

/**
 * One thread's deletion of whole levels of the finest absorbed factor, which leaves the other levels' means as they are.
 * The further effects join the basis, so the cost depends on the deleted rows alone.
 */
final class WithoutLevels {
    /** A fresh decomposition takes about so many operations for each row and pair of columns. */
    private static final double FRESH_COST = 16;

    private final LinearModel model;
    private final AbsorbedEffects effects;
    private final Units first;
    private final IntFunction<double[]> further;
    private final int[] deleted;
    private final double[] basis;
    private final double[] solution;
    private double[] sums = {};

    WithoutLevels(LinearModel model, AbsorbedEffects effects) {
        this.model = model;
        this.effects = effects;
        this.first = effects.factors().get(0).units();
        this.further = effects.furtherBasis();
        this.deleted = new int[first.count()];
        this.basis = new double[effects.furtherRank() + model.rank()];
        this.solution = new double[basis.length];
    }

    /** As {@link CrossProducts#solve}; also NaN if the rows are no whole levels, or if starting afresh is quicker. */
    double solve(int[] rows, int from, int to, double[] coordinates) {
        if (!areWholeLevels(rows, from, to)
                || (to - from) * Math.pow(basis.length, 2)
                        > FRESH_COST * model.size() * Math.pow(model.rank() + 1, 2)) {
            return Double.NaN;
        }
        sums = sums.length == 0 ? new double[CrossProducts.length(basis.length)] : sums;
        CrossProducts.setToAllRows(sums, basis.length);
        int extra = effects.furtherRank();
        for (int index = from; index < to; index++) {
            System.arraycopy(further.apply(rows[index]), 0, basis, 0, extra);
            System.arraycopy(model.basis(rows[index]), 0, basis, extra, model.rank());
            CrossProducts.addRow(sums, basis, model.residuals()[rows[index]], -1);
        }
        double logDeterminant = CrossProducts.solve(sums, solution);
        System.arraycopy(solution, extra, coordinates, 0, coordinates.length);
        return logDeterminant;
    }

    private boolean areWholeLevels(int[] rows, int from, int to) {
        Buckets members = effects.members();
        long inLevels = 0;
        for (int index = from; index < to; index++) {
            int level = first.unitOf(rows[index]);
            inLevels += deleted[level]++ == 0 ? members.start(level + 1) - members.start(level) : 0;
        }
        Arrays.stream(rows, from, to).forEach(row -> deleted[first.unitOf(row)] = 0);
        return inLevels == to - from;
    }
}
