package org.redraw.engine.regressionjackknife;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Refit;
import org.redraw.engine.model.TwoWayClusters;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.UndefinedException;

/**
 * The fits without each subset, and the estimates from them. With weights W that add up to 1 and deviations d from the
 * estimate, every scheme's variance is a factor times the sum of W d², and its bias a factor times the sum of W d.
 *
 * <p>For n rows, k coefficients and subsets that lack m rows, Wu's factor is (n - k - m + 1) / m, with W proportional to the
 * subset's det(X'X). A pseudo-value is the estimate less d times C(n - k, m) for Wu, n(1 - leverage) for Hinkley, and
 * n - 1 for the ordinary jackknife.
 */
final class JackknifeFits {
    private final GroupFit fit;
    private final DeletedUnits deletions;
    private final RegressionJackknifeScheme scheme;
    private final boolean internal;
    private final double[] weights;
    private final double[][] deviations;
    /** What is left of the deviations without their linear part; empty for a linear target. */
    private final double[][] curvatures;

    private final int singular;

    /** Each target's with two ways of clustering, else empty. */
    private final List<TwoWayClusters.Pulls> pulls;

    JackknifeFits(GroupFit fit, DeletedUnits deletions) {
        fit.requireMemory(deletions.count(), 2);
        this.fit = fit;
        this.deletions = deletions;
        this.scheme = fit.settings().get(RegressionJackknifeOptions.SCHEME);
        this.internal = fit.settings().get(RegressionJackknifeOptions.SCALING) == JackknifeScaling.INTERNAL;
        this.deviations = new double[fit.targets().size()][deletions.count()];
        this.curvatures = fit.targets().stream()
                .map(target -> new double[target.isLinear() ? 0 : deletions.count()])
                .toArray(double[][]::new);
        double[] logs = new double[deletions.count()];
        List<double[]> numbers = Stream.of(new double[][] {logs}, deviations, curvatures)
                .flatMap(Arrays::stream)
                .filter(each -> each.length > 0)
                .toList();
        fit.recorded("subsets", deletions.isRandom(), numbers).fill(fit.runner(), deletions.cost(), () -> {
            IntToDoubleFunction worker = newWorker();
            return subset -> logs[subset] = worker.applyAsDouble(subset);
        });
        this.singular = (int) Arrays.stream(logs).filter(Double::isInfinite).count();
        if (isWeighted() && singular == logs.length) {
            throw new UndefinedException(
                    "Every subset that was drawn is singular. Lower option " + RegressionJackknifeOptions.DELETE + ".");
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        this.weights = IntStream.range(0, logs.length)
                .mapToDouble(each -> deletions.copies(each)
                        * (isWeighted() ? Math.exp(logs[each] - largest) : 1 / deletions.peers(each)))
                .toArray();
        Vectors.scale(
                weights, 1 / Arrays.stream(weights, 0, deletions.firstCount()).sum());
        this.pulls = fit.checks().twoWay().stream()
                .flatMap(both -> fit.targets().stream().map(target -> both.pulls(target.gradient())))
                .toList();
    }

    /** Returns the logarithm of each subset's determinant. */
    private IntToDoubleFunction newWorker() {
        Refit refit = fit.refit();
        IntConsumer deleter = deletions.deleter(refit);
        double[] change = new double[fit.model().rank()];
        double[] moved = new double[change.length];
        double stretch = internal ? Math.sqrt(wuFactor()) : 1;
        return subset -> {
            deleter.accept(subset);
            Arrays.fill(change, 0);
            Vectors.add(change, stretch, refit.change());
            fit.model().move(change, moved);
            for (int index = 0; index < deviations.length; index++) {
                Estimand target = fit.targets().get(index);
                deviations[index][subset] = target.isDeterminedBy(refit) ? target.deviation(change, moved) : Double.NaN;
                if (!target.isLinear()) {
                    curvatures[index][subset] = deviations[index][subset] - Vectors.dot(target.gradient(), change);
                }
            }
            return refit.logDeterminant();
        };
    }

    /** Hinkley's weights are Wu's: 1 - leverage is the determinant without a row. */
    boolean isWeighted() {
        return scheme == RegressionJackknifeScheme.WEIGHTED || scheme == RegressionJackknifeScheme.HINKLEY;
    }

    private double wuFactor() {
        return (fit.model().residualDegrees() - deletions.size() + 1) / deletions.size();
    }

    private double factor() {
        return internal ? 1 : isWeighted() ? wuFactor() : deletions.peers(0) - 1;
    }

    double[] weights() {
        return weights;
    }

    double[] deviations(int target) {
        return deviations[target];
    }

    int singular() {
        return singular;
    }

    /** The subsets that carry weight but give the target no value. */
    int[] undefined(int target) {
        return IntStream.range(0, weights.length)
                .filter(each -> weights[each] > 0 && Double.isNaN(deviations[target][each]))
                .toArray();
    }

    /**
     * Weighted by determinants, the linear parts of all subsets cancel. Leaving them out changes nothing there, and takes
     * most of the noise out of a sample of subsets.
     */
    double bias(int target) {
        if (!isWeighted()) {
            return factor() * mean(each -> deviations[target][each]);
        }
        return curvatures[target].length == 0 ? 0 : factor() * mean(each -> curvatures[target][each]);
    }

    double covariance(int first, int second) {
        double[] one = deviations[first];
        double[] other = deviations[second];
        if (scheme == RegressionJackknifeScheme.HINKLEY) {
            return fit.model().observations()
                    * mean(each -> (1 - fit.model().leverage(each)) * one[each] * other[each]);
        }
        double byFirst = factor() * comoment(one, other, 0, deletions.firstCount());
        if (pulls.isEmpty()) {
            return byFirst;
        }
        // A jackknife of the cells would be too large with absorbed effects, and so take too much away.
        int from = deletions.firstCount();
        double bySecond = (deletions.peers(from) - 1) * comoment(one, other, from, weights.length);
        double byCells = pulls.get(first).covarianceByCells(pulls.get(second));
        return first == second ? TwoWayClusters.variance(byFirst, bySecond, byCells) : byFirst + bySecond - byCells;
    }

    private double comoment(double[] one, double[] other, int from, int to) {
        double oneCentre = isWeighted() ? 0 : mean(each -> one[each], from, to);
        double otherCentre = isWeighted() ? 0 : mean(each -> other[each], from, to);
        return mean(each -> (one[each] - oneCentre) * (other[each] - otherCentre), from, to);
    }

    /** A subset's pseudo-value is the estimate minus this multiple of its deviation. Internal scaling has none. */
    IntToDoubleFunction pseudoFactors() {
        if (scheme == RegressionJackknifeScheme.HINKLEY) {
            return row -> fit.model().observations() * (1 - fit.model().leverage(row));
        }
        if (!isWeighted()) {
            return subset -> deletions.peers(subset) - 1;
        }
        double factor = deletions.size() == 1 ? wuFactor() : Subsets.count(fit.degreesOfFreedom(), deletions.size());
        return subset -> internal || Double.isInfinite(factor) ? Double.NaN : factor;
    }

    private double mean(IntToDoubleFunction value) {
        return mean(value, 0, deletions.firstCount());
    }

    private double mean(IntToDoubleFunction value, int from, int to) {
        double sum = 0;
        double mass = 0;
        for (int subset = from; subset < to; subset++) {
            double each = value.applyAsDouble(subset);
            if (!Double.isNaN(each)) {
                sum += weights[subset] * each;
                mass += weights[subset];
            }
        }
        return sum / mass;
    }
}
