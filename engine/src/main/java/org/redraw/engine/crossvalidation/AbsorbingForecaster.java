package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Levels;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;

/**
 * Least squares with absorbed effects, which are never computed. A row that is left out keeps a trace of weight, so it has a
 * residual, and that is its error under the fit to the others.
 */
final class AbsorbingForecaster implements Forecaster {
    private static final double TRACE = 1e-12;

    /** A row whose trace has a larger leverage decides a coefficient that the training rows do not. */
    private static final double DECIDING = 1e-7;

    /** Dividing by a smaller 1 - leverage would lose too many digits. */
    private static final double SMALLEST_GAP = 1e-6;

    private final LinearModel model;
    private final Refit refit;
    private final List<Levels> factors;

    /** A forest of all factors' levels, in which those that training rows connect have one root. */
    private final int[] parents;

    private final int[] offsets;
    private final BitSet trained = new BitSet();
    private IntUnaryOperator copies = row -> 1;
    private boolean single;

    AbsorbingForecaster(LinearModel model, Runnable checkCancelled) {
        this.model = model;
        this.refit = new Refit(model, checkCancelled);
        this.factors = model.effects().orElseThrow().factors();
        this.offsets = new int[factors.size() + 1];
        Arrays.setAll(
                offsets,
                factor -> factor == 0
                        ? 0
                        : offsets[factor - 1] + factors.get(factor - 1).count());
        this.parents = new int[offsets[factors.size()]];
    }

    @Override
    public FitState train(IntUnaryOperator ofRow, int[] allLeftOut) {
        copies = ofRow;
        single = allLeftOut.length == 1;
        if (!single) {
            refit.decompose(row -> Math.max(TRACE, ofRow.applyAsInt(row)));
            connect();
        }
        return FitState.CONVERGED;
    }

    private void connect() {
        Arrays.setAll(parents, level -> level);
        trained.clear();
        for (int row = 0; row < model.size(); row++) {
            for (int factor = 0; factor < factors.size() && copies.applyAsInt(row) > 0; factor++) {
                trained.set(level(factor, row));
                parents[root(level(factor, row))] = root(level(0, row));
            }
        }
    }

    private int level(int factor, int row) {
        return offsets[factor] + factors.get(factor).units().unitOf(row);
    }

    private int root(int level) {
        int found = level;
        while (parents[found] != found) {
            parents[found] = parents[parents[found]];
            found = parents[found];
        }
        return found;
    }

    @Override
    public double error(int row) {
        if (single) {
            double gap = 1 - model.leverage(row);
            return gap > SMALLEST_GAP ? model.residuals()[row] / gap / model.root(row) : Double.NaN;
        }
        return copies.applyAsInt(row) > 0 || isDetermined(row) ? refit.ownResidual(row) / model.root(row) : Double.NaN;
    }

    private boolean isDetermined(int row) {
        double[] basis = refit.ownBasis(row);
        return !refit.isSingular()
                && TRACE * Vectors.dot(basis, basis) < DECIDING
                && IntStream.range(0, factors.size())
                        .allMatch(factor ->
                                trained.get(level(factor, row)) && root(level(factor, row)) == root(level(0, row)));
    }
}
