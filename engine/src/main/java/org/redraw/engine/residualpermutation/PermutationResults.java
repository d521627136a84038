package org.redraw.engine.residualpermutation;

import org.redraw.engine.choice.ConditionalRegion;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.inference.IntervalRules;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.regression.Covariances;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnSpec;

/** What the results of all schemes have in common. */
abstract class PermutationResults {
    static final ColumnSpec DEVIATION = Fields.number("Deviation");
    static final String MORE_ARRANGEMENTS = "Use more rows or replicates, or a lower level.";

    final GroupFit fit;
    final LinearModel model;
    final ResidualScheme scheme;
    final RowMaps maps;
    final boolean automatic;

    PermutationResults(GroupFit fit) {
        this.fit = fit;
        this.model = fit.model();
        this.scheme = fit.settings().get(ResidualPermutationOptions.SCHEME);
        this.automatic =
                fit.settings().get(ResidualPermutationOptions.INTERVALS).contains(IntervalType.AUTOMATIC);
        this.maps = new RowMaps(
                model.size(),
                scheme == ResidualScheme.WITH_REPLACEMENT,
                fit.settings().get(RunOptions.REPLICATES),
                fit.stream());
    }

    /** The standard deviation that the rearranged residuals have along a contrast of length 1. */
    abstract double spread();

    abstract void report(EstimandResult report, int index);

    void write() {
        IntervalRules.remarkOnOwn(
                fit.settings().get(ResidualPermutationOptions.INTERVALS).stream()
                        .filter(asked -> scheme == ResidualScheme.CONDITIONAL
                                ? asked instanceof IntervalType
                                : asked != ConditionalRegion.EQUAL_TAILED)
                        .toList(),
                fit.notes());
        fit.notes().remark("The result is conditional on X, and assumes that the errors are exchangeable.");

        int[] reported = fit.report(method(), (report, index) -> {
            if (scheme != ResidualScheme.ROTATION && needsIntercept(report.target())) {
                report.notes()
                        .remark("Permuting residuals says nothing about the intercept; scheme 'rotation' covers it.");
                report.addEstimate();
            } else {
                report(report, index);
            }
        });
        double[][] directions = fit.targets().stream()
                .map(target -> model.direction(target.gradient()))
                .toArray(double[][]::new);
        double variance = spread() * spread();
        Covariances.write(
                fit, reported, (first, second) -> variance * Vectors.dot(directions[first], directions[second]));
    }

    boolean needsIntercept(Estimand target) {
        return model.design().intercept() && target.involves(0);
    }

    String method() {
        Reduction reduction = fit.settings().get(ResidualPermutationOptions.REDUCE);
        return scheme.label()
                + (correctsVariance() ? ", variance corrected" : "")
                + (isEnumerated() ? ", all " + count() + " arrangements" : "")
                + (reduction == Reduction.NONE ? "" : ", reduced model (" + reduction.label() + ")");
    }

    /** The automatic interval does so wherever fitting other columns takes variance away. */
    boolean correctsVariance() {
        boolean loses = scheme == ResidualScheme.WITH_REPLACEMENT
                ? model.rank() > 1
                : scheme == ResidualScheme.PERMUTATION && model.rank() > 2;
        return fit.settings().get(ResidualPermutationOptions.CORRECT_VARIANCE)
                || (automatic && loses)
                || (model.effects().isPresent()
                        && (scheme == ResidualScheme.PERMUTATION || scheme == ResidualScheme.WITH_REPLACEMENT));
    }

    /** The notes of an interval that rests on the rearranged residuals. */
    static Notes rearranged(EstimandResult report) {
        Notes notes = report.notes().copy();
        report.diagnosis().checkEqualVariances("Rearranging residuals", notes);
        return notes;
    }

    boolean isEnumerated() {
        return scheme != ResidualScheme.ROTATION && maps.isEnumerated();
    }

    int count() {
        return isEnumerated() ? maps.count() : fit.settings().get(RunOptions.REPLICATES);
    }

    double standardError(Estimand target) {
        return spread() * Vectors.length(model.direction(target.gradient()));
    }

    static void addReplicates(EstimandResult report, double[] deviations) {
        report.addReplicates(deviations, (row, each) -> row.number(DEVIATION, deviations[each]));
    }
}
