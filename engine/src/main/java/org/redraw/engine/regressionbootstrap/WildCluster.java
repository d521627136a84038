package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.inference.StudentizedInversion;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.regression.Substitutes;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;

/**
 * The wild cluster bootstrap. The rows are summed within clusters once, so a replicate's cost does not depend on their
 * number (Roodman, MacKinnon, Nielsen and Webb 2019).
 */
final class WildCluster extends Multiplied {
    private static final double POWERLESS_DEGREES = 2;

    private final LinearModel model;
    private final boolean restricted;
    private final double[][] scores;
    private final Map<Integer, Sums> ofCoefficients = new ConcurrentHashMap<>();

    WildCluster(GroupFit fit) {
        super(fit);
        this.model = fit.model();
        this.restricted = fit.settings().get(RegressionBootstrapOptions.RESTRICTED)
                && RegressionBootstrapOptions.STUDENTIZES.holds(fit.settings());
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

        return "wild cluster, " + (restricted ? "restricted, " : "unrestricted, ") + multipliers.label();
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
    public Optional<Substitutes.Substitute> substitute(EstimandResult report, boolean automatic) {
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
