package org.redraw.engine.residualpermutation;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.inference.IntervalFormulas;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.UndefinedException;

/**
 * LePage and Podgórski's choice of rows. Of the full model and those without one row, the one with the narrowest region is
 * found from the closed form of the permutation variance, and only that one is permuted. The region is the box of the
 * slopes' intervals, which share the risk of a miss equally.
 */
final class StableRanks {
    private final LinearModel model;
    private final double[] reach;
    private final double[] residuals;

    StableRanks(GroupFit fit) {
        this.model = fit.model();
        this.reach = new double[model.rank()];
        this.residuals = model.residuals().clone();
        int deleted = bestDeletion();
        LinearModel first = new LinearModel(
                model.design()
                        .select(IntStream.range(0, model.size())
                                .filter(row -> row != deleted)
                                .toArray()),
                fit.runner()::checkCancelled);
        if (!first.names().equals(model.names())) {
            throw new UndefinedException(
                    "Without " + fit.describe(deleted) + " the model is singular. Use the reduction 'automatic'.");
        }
        RowMaps maps = new RowMaps(
                first.size(),
                false,
                fit.settings().get(RunOptions.REPLICATES),
                fit.stream().once("first stage"));
        ConditionalDraws draws = new ConditionalDraws(
                fit, first, ResidualScale.RAW, maps, false, fit.runner().span(0, ReducedModel.share(fit)));
        Tails tails =
                new Tails(1 - (1 - fit.settings().get(RunOptions.LEVEL)) / (model.rank() - 1), Alternative.TWO_SIDED);
        for (int slope = 1; slope < model.rank(); slope++) {
            Distribution errors = new Distribution(draws.along(first.direction(Vectors.unit(model.rank(), slope))));
            Limits limits = IntervalFormulas.percentile(errors, tails);
            reach[slope] = (limits.upper().value() - limits.lower().value()) / 2;
            double centre = first.coefficients()[slope] - limits.lower().value() - reach[slope];
            for (int row = 0; row < residuals.length; row++) {
                residuals[row] -= (centre - model.coefficients()[slope]) * model.predictor(row, slope);
            }
        }
    }

    /** The row without which the slopes' covariance has the smallest determinant; -1 if that is with all rows. */
    private int bestDeletion() {
        int size = model.size();
        int slopes = model.rank() - 1;
        double length = Vectors.length(model.residuals());
        int best = -1;
        double smallest = 0;
        for (int row = 0; row < size && size > model.rank() + 1; row++) {
            double gap = 1 - model.leverage(row);
            double left = Math.max(0, 1 - Math.pow(model.residuals()[row] / length, 2) / gap);
            double logRatio = slopes * Math.log(left * (size - 1) / (size - 2)) - Math.log(gap * size / (size - 1));
            if (!model.hasFullLeverage(row) && logRatio < smallest) {
                smallest = logRatio;
                best = row;
            }
        }
        return best;
    }

    /** The rows that keep the lowest and the highest ranks throughout the region, up to a quarter of all at each end. */
    int[] rows() {
        Ordering order = new Ordering(residuals, 0, residuals.length);
        int last = residuals.length - 1;
        return IntStream.concat(stable(order::row), stable(rank -> order.row(last - rank)))
                .toArray();
    }

    private IntStream stable(IntUnaryOperator rowAt) {
        // No two rows can close a wider gap than this, so a row needs comparing with its near followers only.
        double widest = IntStream.range(1, model.rank())
                .mapToDouble(slope -> {
                    DoubleSummaryStatistics column = IntStream.range(0, model.size())
                            .mapToDouble(row -> model.predictor(row, slope))
                            .summaryStatistics();
                    return reach[slope] * (column.getMax() - column.getMin());
                })
                .sum();
        return IntStream.range(0, model.size() / 4)
                .takeWhile(rank -> IntStream.range(rank + 1, model.size())
                        .map(rowAt)
                        .takeWhile(other -> gap(rowAt.applyAsInt(rank), other) <= widest)
                        .allMatch(other -> keepOrder(rowAt.applyAsInt(rank), other)))
                .map(rowAt);
    }

    private double gap(int row, int other) {
        return Math.abs(residuals[row] - residuals[other]);
    }

    /** Whether two rows keep their order at every corner of the box. */
    private boolean keepOrder(int row, int other) {
        double closing = 0;
        for (int slope = 1; slope < model.rank(); slope++) {
            closing += reach[slope] * Math.abs(model.predictor(row, slope) - model.predictor(other, slope));
        }
        return gap(row, other) > closing + model.rounding();
    }
}
