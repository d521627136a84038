package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.TableSpec;

/** Removes the rows with extreme errors, and lists them. */
final class ReducedModel {
    private static final ColumnSpec OBSERVED = Fields.number("Observed");
    private static final ColumnSpec PREDICTION = Fields.number("Prediction");
    private static final ColumnSpec RESIDUAL = Fields.number("Residual");

    static final TableSpec SPEC = new TableSpec(List.of(Fields.GROUP, Fields.ROW_ID, OBSERVED, PREDICTION, RESIDUAL));

    private static final double MANY_REMOVED = 0.2;

    private ReducedModel() {}

    /** The share of the work that choosing the rows takes. */
    static double share(GroupFit fit) {
        return fit.settings().get(ResidualPermutationOptions.REDUCE) == Reduction.STABLE_RANKS ? 0.5 : 0;
    }

    static GroupFit of(GroupFit fit) {
        Reduction reduction = fit.settings().get(ResidualPermutationOptions.REDUCE);
        LinearModel full = fit.model();
        if (reduction == Reduction.NONE || full.sigma() == 0) {
            return fit;
        }
        fit.requireMemory(fit.settings().get(RunOptions.REPLICATES), 4);
        int[] removed = reduction == Reduction.STABLE_RANKS ? stableRanks(fit) : farFromRobustFit(fit, reduction);
        Arrays.sort(removed);
        if (removed.length == 0) {
            fit.notes().remark("No row is extreme enough to be removed.");
            return fit;
        }
        int[] kept = IntStream.range(0, full.size())
                .filter(row -> Arrays.binarySearch(removed, row) < 0)
                .toArray();
        LinearModel reduced = new LinearModel(full.design().select(kept), fit.runner()::checkCancelled);
        List<String> names = Arrays.stream(removed).mapToObj(fit::rowId).toList();
        if (!reduced.names().equals(full.names()) || kept.length <= full.rank()) {
            throw new UndefinedException("Without " + Notes.some(names)
                    + " too little is left to fit every coefficient." + " Remove fewer rows.");
        }
        fit.notes()
                .remark("Removed " + removed.length + " of " + full.size() + " rows (" + Notes.some(names)
                        + "); the estimates are those of the others.");
        if (removed.length > MANY_REMOVED * full.size()) {
            fit.notes()
                    .warn(
                            Concern.OUTLIERS,
                            "More than a fifth of the rows were removed. They may be a second population or show a wrong"
                                    + " model rather than heavy tails: look at the table of removed rows.");
        }
        list(fit, removed);
        return fit.with(reduced);
    }

    private static int[] stableRanks(GroupFit fit) {
        fit.notes()
                .warn(
                        Concern.SCHEME,
                        "The reduction by stable ranks covers too little under high leverage: about 0.8 at level 0.95 on"
                                + " LePage and Podgórski's second design. Use the reduction 'automatic'.");
        return fit.model().rank() > 1 ? new StableRanks(fit).rows() : new int[0];
    }

    private static int[] farFromRobustFit(GroupFit fit, Reduction reduction) {
        double[] residuals = robustResiduals(fit);
        double stated = fit.settings().get(ResidualPermutationOptions.FENCE);
        double fence = stated * robustScale(fit.model(), residuals);
        IntPredicate beyond = row -> Math.abs(residuals[row]) > fence;
        if (reduction == Reduction.AUTOMATIC) {
            if (stated < ResidualPermutationOptions.FENCE.defaultValue()) {
                fit.notes().warn(Concern.SCHEME, "A fence below the default makes the intervals cover too little.");
            }
            return IntStream.range(0, residuals.length).filter(beyond).toArray();
        }
        int lowest = fit.settings().get(ResidualPermutationOptions.LOWEST);
        int highest = fit.settings().get(ResidualPermutationOptions.HIGHEST);
        Ordering order = new Ordering(residuals, 0, residuals.length);
        int[] removed = IntStream.range(0, residuals.length)
                .filter(rank -> rank < lowest || rank >= residuals.length - highest)
                .map(order::row)
                .toArray();
        if (!Arrays.stream(removed).allMatch(beyond)) {
            fit.notes()
                    .warn(
                            Concern.OUTLIERS,
                            "Some removed rows are not far from the others, and trimming such rows makes the intervals"
                                    + " cover too little. Remove fewer, or use the reduction 'automatic'.");
        }
        return removed;
    }

    /** Those of least absolute deviations, weighted as the model's own. */
    private static double[] robustResiduals(GroupFit fit) {
        LinearModel model = fit.model();
        double[] roots =
                IntStream.range(0, model.size()).mapToDouble(model::root).toArray();
        Runnable checkCancelled = fit.runner()::checkCancelled;
        Fitter median = new Fitter(
                FitMethod.of(ModelType.QUANTILE),
                new LinearModel(model.design().withWeights(roots), checkCancelled),
                checkCancelled);
        if (median.state() != FitState.CONVERGED) {
            throw new UndefinedException(
                    "The fit of least absolute deviations does not converge. Use fewer predictors.");
        }
        return IntStream.range(0, roots.length)
                .mapToDouble(row -> roots[row]
                        * (model.design().response()[row] - median.whole().predict(row)))
                .toArray();
    }

    /** The standard deviation, if the errors were normal. The fit makes one residual 0 for each coefficient. */
    private static double robustScale(LinearModel model, double[] residuals) {
        double[] sizes = Arrays.stream(residuals)
                .map(Math::abs)
                .sorted()
                .skip(model.rank())
                .toArray();
        return Math.max(new Distribution(sizes).quantile(0.5), model.rounding() + 1e-14 * model.sigma())
                / Normal.quantile(0.75);
    }

    private static void list(GroupFit fit, int[] removed) {
        Refit refit = fit.refit();
        refit.without(removed, 0, removed.length);
        for (int row : removed) {
            double observed = fit.model().design().response()[row];
            double residual = refit.residual(row) / fit.model().root(row);
            fit.run()
                    .table(Output.REMOVED_ROWS)
                    .addRow(fit.rowId(row))
                    .text(Fields.GROUP, fit.group())
                    .text(Fields.ROW_ID, fit.rowId(row))
                    .number(OBSERVED, observed)
                    .number(PREDICTION, observed - residual)
                    .number(RESIDUAL, residual);
        }
    }
}
