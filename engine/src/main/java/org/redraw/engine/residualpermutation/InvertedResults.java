package org.redraw.engine.residualpermutation;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.LinearInversion;
import org.redraw.engine.inference.StudentizedInversion;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.report.ResultWriter;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;

/**
 * McCullagh's intervals. Let u be a target's row weights scaled to length 1, which is its column with the others projected
 * off. With the residuals r in units of s, the residuals under a null value at t standard errors are r + t u, and the
 * observed statistic is their product with u, which is t.
 */
final class InvertedResults extends PermutationResults {
    /** Beyond this share of u along the constant, the permutation test loses much of its power. */
    private static final double FAR_FROM_CONTRAST = 0.1;

    private static final double CONTRAST = 1e-12;

    private final int degrees;
    /** What the rearranged residuals' sum of squares is divided by in the statistic's variance. */
    private final int divisor;

    private final double correction;
    private final double[] residuals;
    private @Nullable MappedSums sums;

    InvertedResults(GroupFit fit) {
        super(fit);
        fit.requireMemory(count(), StudentizedInversion.NUMBERS_PER_REPLICATE);
        this.degrees = (int) model.residualDegrees();
        int plain = scheme == ResidualScheme.WITH_REPLACEMENT ? model.size() : model.size() - 1;
        this.divisor = correctsVariance() ? degrees + 1 : plain;
        this.correction = Math.sqrt((double) plain / divisor);
        this.residuals = model.residuals().clone();
        Vectors.scale(residuals, 1 / model.sigma());
    }

    private boolean staysInResidualSpace() {
        return scheme == ResidualScheme.PROJECTED || scheme == ResidualScheme.ROTATION;
    }

    @Override
    double spread() {
        return staysInResidualSpace() ? model.sigma() : model.sigma() * Math.sqrt((double) degrees / divisor);
    }

    @Override
    void report(EstimandResult report, int index) {
        Estimand target = report.target();
        if (!target.isLinear()) {
            throw new UndefinedException("A test can be inverted for coefficients and contrasts only. Use scheme"
                    + " 'conditional' or the regression bootstrap for a nonlinear function.");
        }
        double[] column = column(target);
        double constantShare = model.size() * Math.pow(Vectors.mean(column), 2);
        checkTarget(constantShare, report.notes());

        Runner runner = fit.runner().step(index, fit.targets().size());
        String term = fit.targets().get(index).name();
        Inversion test =
                switch (scheme) {
                    case PROJECTED -> projected(term, column, runner);
                    case ROTATION -> rotated(term, runner);
                    default -> mapped(target);
                };
        double unit = fit.checks().classicalError(target);
        double[] deviations = test.crossings();
        Vectors.scale(deviations, -unit);
        int undefined = count()
                - test.pValue(report.distance() / unit, Alternative.GREATER).total();
        report.notes().countUndefined(undefined, count());
        report.describe(
                new ResultWriter.Spread(Double.NaN, standardError(target), count(), undefined, !isEnumerated()),
                row -> {});
        Optional<Substitute> substitute = automatic ? report.substitutes().forUnequalVariances() : Optional.empty();
        if (substitute.isPresent()) {
            report.add(substitute.get());
        } else {
            Notes notes = rearranged(report);
            report.addInverted("test inversion", test, unit, MORE_ARRANGEMENTS, notes);
            if (staysInResidualSpace()) {
                report.addStudent("t", unit, degrees, notes);
            } else if (constantShare < CONTRAST) {
                addNormalApproximation(report, unit, notes);
            }
        }
        addReplicates(report, deviations);
        report.showHistogram(
                target.name() + (scheme == ResidualScheme.PROJECTED ? "" : " at which a replicate ties with the data"),
                deviations);
    }

    private void checkTarget(double constantShare, Notes notes) {
        if (scheme == ResidualScheme.ROTATION) {
            notes.remark("Rotation assumes spherical errors, as the t interval does, and converges to it.");
            return;
        }
        if (constantShare > FAR_FROM_CONTRAST) {
            notes.warn(
                    Concern.SCHEME,
                    "Permuting leaves the residuals' mean unchanged, and this term rests much on it, so the interval may"
                            + " be far too wide. Add an intercept, or use scheme 'rotation'.");
        }
        if (scheme != ResidualScheme.PROJECTED && divisor > degrees + 1) {
            String text = "The resampling variance is " + Notes.rounded((degrees + 1.0) / divisor)
                    + " of what it should be. Use the automatic interval, or switch on option "
                    + ResidualPermutationOptions.CORRECT_VARIANCE + ".";
            if (degrees + 1.0 < (1 - FAR_FROM_CONTRAST) * divisor) {
                notes.warn(Concern.SCHEME, text);
            } else {
                notes.remark(text);
            }
        }
    }

    private double[] column(Estimand target) {
        double[] column = model.rowWeights(target.gradient());
        Vectors.scale(column, 1 / Vectors.length(column));
        return column;
    }

    /** The first term does the work of all. */
    private Inversion mapped(Estimand target) {
        List<Estimand> tested = fit.targets().stream()
                .filter(each -> each.isLinear() && !needsIntercept(each))
                .toList();
        if (sums == null) {
            sums = new MappedSums(
                    maps, residuals, tested.stream().map(this::column).toArray(double[][]::new));
        }
        MappedSums shared = sums;
        double[] levels = new double[count()];
        double[] slopes = new double[count()];
        fit.recorded(target.name(), !isEnumerated(), List.of(levels, slopes))
                .fill(
                        fit.runner(),
                        shared.cost(),
                        () -> shared.newWorker(
                                tested.indexOf(target), correction, levels, slopes, fit.runner()::checkCancelled));
        return new LinearInversion(levels, slopes, isEnumerated());
    }

    /** Projecting and stretching keep the angle with u alone, and the t statistic rises with its cosine. */
    private Inversion projected(String term, double[] column, Runner runner) {
        FixedDesign design = new FixedDesign(model);
        StudentizedInversion test = new StudentizedInversion(count(), isEnumerated());
        double root = Math.sqrt(degrees);
        fit.recorded(term, !isEnumerated(), test.numbers()).fill(runner, 4L * model.size() * model.rank(), () -> {
            int[] map = new int[model.size()];
            FixedDesign.Worker base = design.newWorker();
            FixedDesign.Worker drift = design.newWorker();
            return replicate -> {
                maps.fill(replicate, map);
                RowMaps.apply(map, residuals, base.errors());
                RowMaps.apply(map, column, drift.errors());
                double level = root * Vectors.dot(base.errors(), column);
                double slope = root * Vectors.dot(drift.errors(), column);
                base.fit();
                drift.fit();
                test.set(replicate, level, slope, base.residuals(), drift.residuals());
            };
        });
        return test;
    }

    /**
     * A uniform direction is a normal vector over its length. Only its part along u and the length of the rest matter, so
     * these two are drawn, whatever the number of rows.
     */
    private Inversion rotated(String term, Runner runner) {
        RandomStream stream = fit.stream();
        double[] statistics = new double[count()];
        fit.recorded(term, true, List.of(statistics)).fill(runner, Long.SIZE, () -> replicate -> {
            UniformRandomProvider random = stream.generator(replicate);
            double along = ZigguratSampler.NormalizedGaussian.of(random).sample();
            statistics[replicate] = along
                    / Math.sqrt(AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2.0, 2)
                                    .sample()
                            / degrees);
        });
        return LinearInversion.ofPivots(statistics, false);
    }

    /** The values at which divisor * F / (degrees + F) is within the chi-square quantile. */
    private void addNormalApproximation(EstimandResult report, double unit, Notes notes) {
        Limits limits = report.tails().limits(probability -> {
            double z = Normal.quantile(probability);
            return End.exact(report.target().estimate() + unit * z * Math.sqrt(degrees / Math.max(0, divisor - z * z)));
        });
        double t = report.distance() / unit;
        double pValue = report.tails().pValue(t * Math.sqrt(divisor / (degrees + t * t)), Normal::cumulative);
        report.addApproximation("normal approximation", limits, pValue, notes);
    }
}
