package org.redraw.engine.rank;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.redraw.engine.math.Normal;

/**
 * The fraction m/n that brings the resampled chance of each pair's order closest to the true one (Hall and Miller 2009,
 * equation 3.16). That sum depends on the pairs only through the histogram of their standardized gaps.
 */
final class AutomaticFraction {
    /** Stands in for sample sizes that were not published; only its logarithm matters. */
    static final int ASSUMED_SIZE = 100;

    /** With more pairs than this, the histogram is filled from a lattice of this many. */
    static final int MOST_PAIRS = 1 << 22;

    private static final int BINS = 512;
    private static final int GRID_POINTS = 40;
    private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
    private static final GaussIntegrator UNIT_RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    private final double[] estimates;
    private final double[] errors;
    private final double size;
    private final double damping;
    private final long[] counts = new long[BINS];
    private final double[] sums = new double[BINS];

    /**
     * Fills the histogram.
     *
     * @param estimates in order, so that a lattice over their indices covers all gaps evenly
     * @param size the items' mean sample size
     */
    AutomaticFraction(double[] estimates, double[] errors, double size, long mostPairs) {
        this.estimates = estimates;
        this.errors = errors;
        this.size = size;
        this.damping = Math.sqrt(Math.max(1, Math.log(size)));
        int items = estimates.length;
        if (items * (items - 1L) / 2 <= mostPairs) {
            for (int first = 0; first < items; first++) {
                for (int second = first + 1; second < items; second++) {
                    add(first, second);
                }
            }
        } else {
            for (long pair = 0; pair < mostPairs; pair++) {
                int first = (int) (pair * items / mostPairs);
                double position = pair * GOLDEN_SHARE;
                int lag = 1 + (int) ((position - Math.floor(position)) * (items - 1));
                add(first, (first + lag) % items);
            }
        }
    }

    /** Items without a standard error have no say. */
    static double of(Standings standings) {
        int[] places = IntStream.range(0, standings.size())
                .filter(place -> Double.isFinite(standings.observation(place).standardError()))
                .toArray();
        return new AutomaticFraction(
                        Arrays.stream(places)
                                .mapToDouble(standings::observedCost)
                                .toArray(),
                        Arrays.stream(places)
                                .mapToDouble(
                                        place -> standings.observation(place).standardError())
                                .toArray(),
                        standings.meanRows() > 0 ? standings.meanRows() : ASSUMED_SIZE,
                        MOST_PAIRS)
                .best();
    }

    /** A pair without any noise keeps its order at every fraction, so it is left out. */
    private void add(int first, int second) {
        double larger = Math.max(errors[first], errors[second]);
        double ratio = Math.min(errors[first], errors[second]) / larger;
        double gap = Math.abs(estimates[first] - estimates[second]) / (larger * Math.sqrt(1 + ratio * ratio) * damping);
        if (Double.isFinite(gap)) {
            int bin = Math.min(BINS - 1, (int) (BINS * (gap / (2 + gap))));
            counts[bin]++;
            sums[bin] += gap;
        }
    }

    /** To four digits, so that the reported fraction repeats the run. The grid guards against a second minimum. */
    double best() {
        double step = Math.log(size) / GRID_POINTS;
        int bestPoint = 0;
        double least = loss(1);
        if (least == 0 || step == 0) {
            return 1;
        }
        for (int point = 1; point <= GRID_POINTS; point++) {
            double loss = loss(Math.exp(-point * step));
            if (loss < least) {
                least = loss;
                bestPoint = point;
            }
        }
        double logarithm = new BrentOptimizer(1e-8, 1e-7)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(point -> loss(Math.exp(point))),
                        new SearchInterval(
                                -Math.min(GRID_POINTS, bestPoint + 1) * step,
                                -Math.max(0, bestPoint - 1) * step,
                                -bestPoint * step))
                .getPoint();
        return BigDecimal.valueOf(Math.exp(logarithm)).round(new MathContext(4)).doubleValue();
    }

    private double loss(double fraction) {
        double sum = 0;
        for (int bin = 0; bin < BINS; bin++) {
            sum += counts[bin] == 0 ? 0 : counts[bin] * pairLoss(sums[bin] / counts[bin], fraction);
        }
        return sum;
    }

    /**
     * The mean of (Φ(√ρ (x + Z)) - Φ(x))² as squared bias plus variance. The variance is Plackett's integral for a
     * bivariate normal probability, which loses no digits at large gaps.
     */
    static double pairLoss(double gap, double fraction) {
        double correlation = fraction / (1 + fraction);
        double centre = gap * Math.sqrt(correlation);
        double bias = Normal.cumulative(-centre) - Normal.cumulative(-gap);
        double angle = Math.asin(correlation);
        double integral =
                angle * UNIT_RULE.integrate(share -> Math.exp(-centre * centre / (1 + Math.sin(share * angle))));
        return bias * bias + integral / (2 * Math.PI);
    }
}
