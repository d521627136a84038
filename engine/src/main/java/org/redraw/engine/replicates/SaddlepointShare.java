package org.redraw.engine.replicates;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Contrast;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.SumForm;
import org.redraw.engine.statistic.Values;

/**
 * For a statistic that lies below the estimate just when the drawn units' scores add up to less than 0. The saddlepoint
 * approximation gives that chance from a few passes over the resample.
 */
final class SaddlepointShare implements InnerShare {
    /** Fewer have too few resamples for a smooth approximation, and are quick to draw. */
    private static final int FEWEST_UNITS = 12;

    private static final int MOST_STEPS = 50;

    /** In standard deviations of the tilted sum; the last step is taken on the parabola. */
    private static final double LAST_STEP = 0.05;

    /** Nearer the centre, the correction would be a ratio of two small errors. */
    private static final double CENTRAL = 0.2;

    private final Units units;
    private final double[] scores;
    private final double[] drawnScores;
    private final double[] drawnShares;
    private final int[] cellEnds;
    private final double[] least;
    private final double[] greatest;

    // The sum's cumulant generating function and its derivatives, at the latest tilt.
    private double cumulant;
    private double slope;
    private double curvature;

    SaddlepointShare(Units units, double[] scores) {
        this.units = units;
        this.scores = scores;
        this.drawnScores = new double[scores.length];
        this.drawnShares = new double[scores.length];
        this.cellEnds = new int[units.cells()];
        this.least = new double[units.cells()];
        this.greatest = new double[units.cells()];
    }

    /** Each unit's, at most 1 in size; empty if the statistic has none. */
    static Optional<double[]> scores(Estimate estimate, Units units) {
        return rowScore(estimate, units)
                .filter(score -> units.smallestSample() >= FEWEST_UNITS
                        && estimate.values().weights().isEmpty())
                .map(units::sums)
                .filter(sums -> Vectors.largest(sums) > 0)
                .map(sums -> {
                    double largest = Vectors.largest(sums);
                    return Arrays.stream(sums).map(sum -> sum / largest).toArray();
                });
    }

    private static Optional<IntToDoubleFunction> rowScore(Estimate estimate, Units units) {
        StatisticSpec spec = estimate.spec();
        Values values = estimate.values();
        double[] x = values.x();
        double[] y = values.y();
        double value = estimate.value();
        if (values.samples() == 2) {
            return spec.is(SumForm.MEAN)
                            && units.areRows()
                            && (spec.contrast() == Contrast.DIFFERENCE || spec.contrast() == Contrast.RATIO)
                    ? ofTwoMeans(estimate)
                    : Optional.empty();
        }
        return spec.sums().flatMap(form -> switch (form) {
            case MEAN -> Optional.of(row -> x[row] - value);
            case SUM -> Optional.of(row -> x[row] - value / units.count() * y[row]);
            case GEOMETRIC_MEAN -> Optional.of(row -> Math.log(x[row] / value));
            case WEIGHTED_MEAN -> Optional.of(row -> y[row] * (x[row] - value));
            case RATIO_OF_MEANS ->
                Arrays.stream(y).allMatch(below -> below >= 0)
                        ? Optional.of(row -> x[row] - value * y[row])
                        : Optional.empty();
            default -> Optional.empty();
        });
    }

    private static Optional<IntToDoubleFunction> ofTwoMeans(Estimate estimate) {
        Values values = estimate.values();
        double[] x = values.x();
        int border = values.start(1);
        boolean ratio = estimate.spec().contrast() == Contrast.RATIO;
        if (ratio && Arrays.stream(x, border, x.length).anyMatch(below -> below < 0)) {
            return Optional.empty();
        }
        double first = Arrays.stream(x, 0, border).average().orElseThrow();
        double second = Arrays.stream(x, border, x.length).average().orElseThrow();
        double factor = (ratio ? estimate.value() : 1) / values.sampleSize(1);
        return Optional.of(row -> row < border ? (x[row] - first) / border : factor * (second - x[row]));
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        gather(resample.unitWeights());
        double lowest = 0;
        double highest = 0;
        for (int cell = 0; cell < cellEnds.length; cell++) {
            lowest += units.size(cell) * least[cell];
            highest += units.size(cell) * greatest[cell];
        }
        if (lowest >= 0 || highest <= 0) {
            return (1 - Math.signum(lowest + highest)) / 2;
        }
        double tilt = solve();
        double step = -slope / curvature;
        double root = Math.copySign(Math.sqrt(Math.max(0, -2 * cumulant - slope * step)), tilt + step);
        double standardized = (tilt + step) * Math.sqrt(curvature);
        return Normal.cumulative(Math.abs(root) < CENTRAL ? root : root + Math.log(standardized / root) / root);
    }

    private void gather(double[] counts) {
        int size = 0;
        for (int cell = 0; cell < cellEnds.length; cell++) {
            int from = size;
            double each = 1.0 / units.size(cell);
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                drawnScores[size] = scores[unit];
                drawnShares[size] = counts[unit] * each;
                size += Math.min(1, (int) counts[unit]);
            }
            double low = drawnScores[from];
            double high = low;
            for (int place = from; place < size; place++) {
                low = Math.min(low, drawnScores[place]);
                high = Math.max(high, drawnScores[place]);
            }
            least[cell] = low;
            greatest[cell] = high;
            cellEnds[cell] = size;
        }
    }

    /** Newton's method for the tilt that centres the sum on 0, kept within the bracket that its steps have found. */
    private double solve() {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double tilt = 0;
        evaluate(tilt);
        for (int step = 0; step < MOST_STEPS && Math.abs(slope) > LAST_STEP * Math.sqrt(curvature); step++) {
            low = slope < 0 ? tilt : low;
            high = slope > 0 ? tilt : high;
            double next = tilt - Math.copySign(Math.min(Math.abs(slope) / curvature, 2 + 2 * Math.abs(tilt)), slope);
            tilt = next > low && next < high ? next : (low + high) / 2;
            evaluate(tilt);
        }
        return tilt;
    }

    private void evaluate(double tilt) {
        cumulant = 0;
        slope = 0;
        curvature = 0;
        int place = 0;
        for (int cell = 0; cell < cellEnds.length; cell++) {
            double origin = tilt > 0 ? greatest[cell] : least[cell];
            double total = 0;
            double first = 0;
            double second = 0;
            for (; place < cellEnds[cell]; place++) {
                double score = drawnScores[place] - origin;
                double weight = tilt == 0 ? drawnShares[place] : drawnShares[place] * StrictMath.exp(tilt * score);
                total += weight;
                first += weight * score;
                second += weight * score * score;
            }
            double mean = first / total;
            cumulant += units.size(cell) * (tilt * origin + StrictMath.log(total));
            slope += units.size(cell) * (origin + mean);
            curvature += units.size(cell) * Math.max(0, second / total - mean * mean);
        }
    }
}
