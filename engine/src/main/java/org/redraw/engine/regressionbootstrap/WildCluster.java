package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.inference.StudentizedInversion;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;

/**
 * The wild cluster bootstrap. The rows are summed within clusters once, so a replicate's cost does not depend on their
 * number (Roodman, MacKinnon, Nielsen and Webb 2019).
 */
final class WildCluster extends Multiplied {
    private final LinearModel model;
    private final boolean restricted;
    private final double[][] scores;
    private final Map<Integer, Sums> ofCoefficients = new ConcurrentHashMap<>();

    WildCluster(GroupFit fit) {
        super(fit);
        this.model = fit.model();
        this.restricted = fit.settings().get(RegressionBootstrapOptions.RESTRICTED);
        this.scores = model.basisSums(fit.units(), model.residuals());
    }

    /** The cluster sums that turn a replicate's multipliers into the clusters' pulls on one contrast. */
    private final class Sums {
        private final double[] direction;
        /** For each axis and cluster, the contrast's row weights times the basis. */
        private final double[][] overlap;
        /** The pulls of the fitted residuals. */
        private final double[] own;

        Sums(double[] contrast) {
            this.direction = model.direction(contrast);
            this.overlap = model.basisSums(fit.units(), model.rowWeights(contrast));
            this.own = pulls(scores);
        }

        /** Each cluster's pull on the contrast, for errors with these sums in the basis. */
        double[] pulls(double[][] errorSums) {
            double[] pulls = new double[fit.units().count()];
            for (int axis = 0; axis < direction.length; axis++) {
                Vectors.add(pulls, direction[axis], errorSums[axis]);
            }
            return pulls;
        }

        /** The pulls of the residuals that are left when multiplied errors have been fitted with these coordinates. */
        void refit(double[] weights, double[] pulls, double[] coordinates, double[] left) {
            Vectors.multiply(weights, pulls, left);
            for (int axis = 0; axis < coordinates.length; axis++) {
                Vectors.add(left, -coordinates[axis], overlap[axis]);
            }
        }
    }

    @Override
    public String method() {
        boolean tests = fit.settings().get(RegressionBootstrapOptions.INTERVAL).contains(IntervalType.STUDENTIZED);
        return "wild cluster, " + (restricted && tests ? "restricted, " : "unrestricted, ") + multipliers.label();
    }

    @Override
    public CoefficientDraw newReplicate() {
        int clusters = fit.units().count();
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
                        Sums sums = ofCoefficients.computeIfAbsent(
                                index, each -> new Sums(Vectors.unit(model.rank(), each)));
                        sums.refit(weights, sums.own, coordinates, left);
                        Vectors.add(combined, gradient[index], left);
                    }
                }
                return Vectors.length(combined);
            }
        };
    }

    @Override
    public double standardError(double[] gradient) {
        return Vectors.length(new Sums(gradient).own);
    }

    @Override
    public boolean inverts(Estimand target) {
        return target.isLinear();
    }

    /**
     * The restricted residuals are the fitted ones plus the distance times a fixed vector, so a replicate's fit and its
     * pulls are those of two vectors of errors. Without the restriction the second is 0.
     */
    @Override
    public Inversion test(Estimand target, Runner runner) {
        double unit = standardError(target.gradient());
        Sums sums = new Sums(target.gradient());
        double factor = restricted ? unit / Vectors.dot(sums.direction, sums.direction) : 0;
        double[][] driftSums = Arrays.stream(sums.overlap).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(driftSums).forEach(axis -> Vectors.scale(axis, factor));
        double[] driftPulls = sums.pulls(driftSums);
        StudentizedInversion test = new StudentizedInversion(count(), isEnumerated());
        runner.run(count(), 4 * cost(), () -> {
            double[] weights = new double[driftPulls.length];
            double[] base = new double[weights.length];
            double[] drift = new double[weights.length];
            double[] coordinates = new double[model.rank()];
            return replicate -> {
                multipliers.fill(replicate, weights);
                // A t statistic ignores the scale, and in this one its parts are near 1.
                Vectors.scale(weights, 1 / unit);
                Vectors.dots(scores, weights, coordinates);
                sums.refit(weights, sums.own, coordinates, base);
                Vectors.dots(driftSums, weights, coordinates);
                sums.refit(weights, driftPulls, coordinates, drift);
                test.set(replicate, Vectors.dot(weights, sums.own), Vectors.dot(weights, driftPulls), base, drift);
            };
        });
        return test;
    }

    @Override
    public void checkFit() {
        int clusters = fit.units().count();
        fit.notes().remark(CONDITIONAL + " It allows for any dependence within the " + clusters + " clusters.");
        warnOfFewPatterns();
    }

    @Override
    public void checkTarget(Estimand target, Notes notes) {
        fit.checks().requireOwnResiduals(target);
        fit.checks().checkClusters(target, notes);
        if (restricted
                && fit.settings().get(RegressionBootstrapOptions.INTERVAL).contains(IntervalType.STUDENTIZED)) {
            notes.remark(
                    target.isLinear()
                            ? "The test and its interval resample under the null hypothesis; all else comes from the unrestricted fit."
                            : "A nonlinear function cannot be imposed on the model, so its replicates are unrestricted.");
        }
    }
}
