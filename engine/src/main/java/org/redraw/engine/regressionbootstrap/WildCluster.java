package org.redraw.engine.regressionbootstrap;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.inference.StudentizedInversion;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.EffectOverlaps;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;

/**
 * The wild cluster bootstrap. The rows are summed within clusters once, so a replicate's cost does not depend on their
 * number (Roodman, MacKinnon, Nielsen and Webb 2019).
 */
class WildCluster extends Multiplied {
    private static final double POWERLESS_DEGREES = 2;

    private final LinearModel model;
    private final boolean restricted;
    private final double[][] scores;
    private final Optional<EffectOverlaps.Pieces> ofEffects;
    private final Map<DoubleBuffer, Sums> known = new ConcurrentHashMap<>();

    WildCluster(GroupFit fit, Units clusters) {
        super(fit, clusters);
        this.model = fit.model();
        this.restricted = fit.settings().get(RegressionBootstrapOptions.RESTRICTED)
                && RegressionBootstrapOptions.STUDENTIZES.holds(fit.settings());
        this.scores = model.basisSums(units, model.residuals());
        this.ofEffects = model.overlaps(units).map(all -> all.of(model.residuals()));
    }

    static WildCluster of(GroupFit fit) {
        return fit.checks()
                .twoWay()
                .<WildCluster>map(both -> new TwoWayWildCluster(fit, both))
                .orElseGet(() -> new WildCluster(fit, fit.units()));
    }

    /** The cluster sums that turn a replicate's multipliers into the clusters' pulls on one contrast. */
    private final class Sums {
        private final double[] direction;
        /** For each axis and cluster, the contrast's row weights times the basis. */
        private final double[][] overlap;
        /** The contrast's row weights beside the absorbed effects, unless those lie within the clusters. */
        private final Optional<EffectOverlaps.Pieces> pieces;

        /** Those of the fitted residuals. */
        private final Piecewise own;

        Sums(double[] contrast) {
            this.direction = model.direction(contrast);
            this.overlap = model.weightSums(units, contrast);
            this.pieces = model.overlaps(units).map(all -> all.of(model.rowWeights(contrast)));
            this.own = new Piecewise(scores, ofEffects);
        }

        /** One vector of errors, of which each cluster's piece gets a multiplier. */
        final class Piecewise {
            /** Each cluster's pull on the contrast. */
            private final double[] pulls = new double[units.count()];

            private final Optional<BiConsumer<double[], double[]>> refitter;

            Piecewise(double[][] basisSums, Optional<EffectOverlaps.Pieces> beside) {
                for (int axis = 0; axis < direction.length; axis++) {
                    Vectors.add(pulls, direction[axis], basisSums[axis]);
                }
                this.refitter = pieces.flatMap(mine -> beside.map(mine::refitter));
            }

            /** The pulls of the residuals that are left when the multiplied errors have been fitted with these coordinates. */
            void refit(double[] weights, double[] coordinates, double[] left) {
                Vectors.multiply(weights, pulls, left);
                for (int axis = 0; axis < coordinates.length; axis++) {
                    Vectors.add(left, -coordinates[axis], overlap[axis]);
                }
                if (refitter.isPresent()) {
                    refitter.get().accept(weights, left);
                }
            }
        }
    }

    private Sums sums(double[] contrast) {
        return known.computeIfAbsent(DoubleBuffer.wrap(contrast), key -> new Sums(contrast));
    }

    @Override
    public String method() {

        return "wild cluster, " + (restricted ? "restricted, " : "unrestricted, ") + multipliers.label();
    }

    @Override
    public CoefficientDraw newReplicate() {
        int clusters = units.count();
        Sums[] ofCoefficients = new Sums[model.rank()];
        double[] weights = new double[clusters];
        double[] left = new double[clusters];
        double[] combined = new double[clusters];
        double[] coordinates = new double[model.rank()];
        double[] change = new double[model.rank()];
        return new CoefficientDraw() {
            @Override
            public double[] draw(int replicate) {
                multipliers.fill(replicate, weights);
                Vectors.dots(scores, weights, coordinates);
                model.toCoefficients(coordinates, change);
                return change;
            }

            @Override
            public double standardError(double[] gradient) {
                Arrays.fill(combined, 0);
                for (int index = 0; index < gradient.length; index++) {
                    if (gradient[index] != 0) {
                        if (ofCoefficients[index] == null) {
                            ofCoefficients[index] = sums(Vectors.unit(model.rank(), index));
                        }
                        ofCoefficients[index].own.refit(weights, coordinates, left);
                        Vectors.add(combined, gradient[index], left);
                    }
                }
                return Vectors.length(combined);
            }
        };
    }

    @Override
    public double standardError(double[] gradient) {
        return Vectors.length(sums(gradient).own.pulls);
    }

    @Override
    public boolean inverts(Estimand target) {
        return target.isLinear();
    }

    @Override
    public Inversion test(Estimand target, Runner runner) {
        return test(target, standardError(target.gradient()), runner);
    }

    /**
     * The restricted residuals are the fitted ones plus the distance times a fixed vector, so a replicate's fit and its pulls
     * are those of two vectors of errors. Without the restriction the second is 0.
     *
     * @param unit the standard error of the observed statistic
     */
    final Inversion test(Estimand target, double unit, Runner runner) {
        Sums sums = sums(target.gradient());
        double factor = restricted ? unit / Vectors.dot(sums.direction, sums.direction) : 0;
        Sums.Piecewise drifting = sums.new Piecewise(sums.overlap, sums.pieces);
        StudentizedInversion test = new StudentizedInversion(count(), isEnumerated());
        runner.run(count(), 4 * cost(), () -> {
            double[] weights = new double[units.count()];
            double[] base = new double[weights.length];
            double[] drift = new double[weights.length];
            double[] coordinates = new double[model.rank()];
            return replicate -> {
                multipliers.fill(replicate, weights);
                // A t statistic ignores the scale, and in this one its parts are near 1.
                Vectors.scale(weights, 1 / unit);
                Vectors.dots(scores, weights, coordinates);
                sums.own.refit(weights, coordinates, base);
                double level = Vectors.dot(weights, sums.own.pulls);
                Vectors.scale(weights, factor);
                Vectors.dots(sums.overlap, weights, coordinates);
                drifting.refit(weights, coordinates, drift);
                test.set(replicate, level, Vectors.dot(weights, drifting.pulls), base, drift);
            };
        });
        return test;
    }

    @Override
    public void checkFit() {
        int clusters = units.count();
        fit.notes().remark(CONDITIONAL + " It allows for any dependence within the " + clusters + " clusters.");
    }

    @Override
    public void requireTarget(EstimandResult report) {
        fit.checks().requireOwnResiduals(report.target());
        fit.checks().requireClusterResiduals(report.sandwich());
        report.diagnosis().checkOwnResiduals(report.notes());
    }

    @Override
    public double varianceShare(Sandwich term) {
        return term.expectedShare(1);
    }

    /** The restricted test keeps its level on few clusters, and whoever switches it off asks for the other by name. */
    @Override
    public Optional<Substitute> substitute(EstimandResult report, boolean automatic) {
        return automatic && !restricted
                ? super.substitute(report, true)
                : report.substitutes().forLopsidedErrors();
    }

    @Override
    public void checkInterval(EstimandResult report, IntervalType type, Notes notes) {
        super.checkInterval(report, type, notes);
        if (type != IntervalType.STUDENTIZED) {
            return;
        }
        if (restricted) {
            notes.remark(
                    report.target().isLinear()
                            ? "The test and its interval resample under the null hypothesis; all else comes from the unrestricted fit."
                            : "A nonlinear function cannot be imposed on the model, so its replicates are unrestricted.");
        }
        if (restricted && report.target().isLinear()) {
            if (report.sandwich().degreesOfFreedom() < POWERLESS_DEGREES) {
                notes.remark("So few clusters carry this term that the test can hardly reject any value.");
            }
        } else if (report.diagnosis().isTooThinToResample()) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "Few clusters carry this term, so the unrestricted test rejects too often. Use the restricted test of a coefficient or contrast, or the delete-a-cluster jackknife.");
        }
    }
}
