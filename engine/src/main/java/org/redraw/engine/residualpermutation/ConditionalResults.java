package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.ConditionalRegion;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.LinearInversion;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.regression.Substitutes;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.ColumnSpec;

/** LePage and Podgórski's intervals and regions. */
final class ConditionalResults extends PermutationResults {
    static final ColumnSpec RELATIVE_ERROR = Fields.number("Relative MSE");

    private final List<ConditionalRegion> regions;
    private final ResidualScale scale;
    private final ConditionalDraws draws;
    private final double relativeError;
    private final Optional<JointRegion> joint;

    ConditionalResults(GroupFit fit) {
        super(fit);
        fit.requireMemory(count(), 4);
        Reduction reduction = fit.settings().get(ResidualPermutationOptions.REDUCE);
        this.regions = regions(fit.settings());
        // Once the largest errors are gone, one that a row of high leverage hides may be the largest that is left.
        this.scale = reduction == Reduction.AUTOMATIC || reduction == Reduction.COUNTS
                ? ResidualScale.DELETED
                : ResidualScale.RAW;
        // Which ranks are stable depends on the number of replicates, so shards would fit different models.
        boolean shareable = !maps.isEnumerated() && reduction != Reduction.STABLE_RANKS;
        this.draws = new ConditionalDraws(
                fit, model, scale, maps, shareable, fit.runner().span(ReducedModel.share(fit), 1));
        this.relativeError = (model.rank() - 1.0) / (model.size() - 1);
        List<Estimand> linear = fit.targets().stream()
                .filter(target -> target.isLinear() && !needsIntercept(target))
                .toList();
        List<Estimand> stated =
                linear.stream().filter(target -> !target.isCoefficient()).toList();
        this.joint = regions.contains(ConditionalRegion.JOINT) && !linear.isEmpty() && model.sigma() > 0
                ? Optional.of(new JointRegion(
                        fit,
                        stated.size() > 1
                                ? stated
                                : linear.stream()
                                        .filter(Estimand::isCoefficient)
                                        .toList(),
                        draws,
                        isEnumerated()))
                : Optional.empty();
    }

    @Override
    double spread() {
        return draws.spread();
    }

    @Override
    void write() {
        fit.notes()
                .remark("The distribution is conditional on the sizes of the errors, and needs no moment of them."
                        + (scale == ResidualScale.DELETED ? " Deleted residuals are permuted." : ""));

        super.write();
        joint.ifPresent(region -> region.write(method()));
    }

    @Override
    void report(EstimandResult report, int index) {
        Estimand target = report.target();
        double[] errors = draws.errors(target);
        Distribution distribution = new Distribution(errors);
        if (distribution.size() < 2) {
            throw new UndefinedException("The function is undefined in nearly every replicate.");
        }
        double unit = standardError(target);
        report.notes().countUndefined(distribution.undefined(), count());
        report.describe(
                new ResultWriter.Spread(Double.NaN, unit, count(), distribution.undefined(), !isEnumerated()),
                row -> row.number(RELATIVE_ERROR, relativeError));
        double[] reflected = Arrays.stream(errors).map(error -> -error).toArray();
        Notes notes = rearranged(report);
        TermDiagnosis.checkKnownError(varianceShare(), fit.degreesOfFreedom(), notes);
        for (ConditionalRegion region : regions) {
            switch (region) {
                case EQUAL_TAILED -> {
                    double[] pivots =
                            Arrays.stream(errors).map(error -> error / unit).toArray();
                    substitute(report)
                            .ifPresentOrElse(
                                    report::add,
                                    () -> report.addInverted(
                                            region.label(),
                                            LinearInversion.ofPivots(pivots, isEnumerated()),
                                            unit,
                                            MORE_ARRANGEMENTS,
                                            notes));
                }
                case HIGHEST_DENSITY -> {
                    List<Limits> pieces = HighestDensity.region(
                            new Distribution(reflected), report.tails().level());
                    report.add(
                            Interval.of(
                                    region.label(),
                                    pieces.stream()
                                            .map(piece -> piece.shifted(target.estimate()))
                                            .toList()),
                            Double.NaN,
                            notes);
                }
                case JOINT ->
                    joint.orElseThrow(() -> new UndefinedException("There is no slope for a joint region."))
                            .addShadow(report, unit, notes.copy());
            }
        }
        addReplicates(report, errors);
        report.showHistogram(target.name() + ": the estimate minus each replicate's error", reflected);
    }

    /** The mean variance of the permuted residuals over that of the errors. */
    private double varianceShare() {
        return scale == ResidualScale.RAW ? 1 - relativeError : 1 / (1 - relativeError);
    }

    private Optional<Substitute> substitute(EstimandResult report) {
        if (!automatic) {
            return Optional.empty();
        }
        Substitutes substitutes = report.substitutes();
        return TermDiagnosis.missesWithKnownError(varianceShare(), fit.degreesOfFreedom())
                ? Optional.of(substitutes.robust())
                : substitutes.forWeakDenominator().or(substitutes::forUnequalVariances);
    }

    /** Those that are asked for; the equal-tailed one stands in for a bootstrap interval. */
    static List<ConditionalRegion> regions(Settings settings) {
        return settings.get(ResidualPermutationOptions.INTERVALS).stream()
                .map(choice -> choice instanceof ConditionalRegion region ? region : ConditionalRegion.EQUAL_TAILED)
                .distinct()
                .toList();
    }
}
