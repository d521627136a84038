package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/**
 * The chance that a row of the first sample exceeds one of the second, with ties as half.
 *
 * @param rows the independent trials whose share would be as precise
 */
public record Superiority(double estimate, double rows) {
    /** Of two samples in each stratum, weighed as in van Elteren's test. */
    public static Superiority of(List<Values> strata) {
        double weights = 0;
        double sum = 0;
        double own = 0;
        double permuted = 0;
        double fewest = 0;
        for (Values values : strata) {
            double size = values.size();
            double pairs = (double) values.sampleSize(0) * values.sampleSize(1);
            double weight = pairs / (size + 1);
            double[] ranks = Ordering.midRanks(values.x());
            Distribution first = placements(values, ranks, 0);
            Distribution second = placements(values, ranks, 1);
            weights += weight;
            sum += weight * first.mean();
            own += weight * weight * (meanVariance(first) + meanVariance(second));
            permuted += weight * weight * Math.pow(new Distribution(ranks).sd(), 2) / size / pairs;
            fewest += values.smallestSample();
        }
        double estimate = sum / weights;
        // A sample that happens to hold no rare value shows no variance, so that of equal distributions is the least.
        double rows = weights * weights / Math.max(own / (estimate * (1 - estimate)), 4 * permuted);
        return new Superiority(estimate, Double.isFinite(rows) ? rows : fewest);
    }

    /** Under any design, given the estimate's standard error there. */
    static Superiority of(Estimated data, SkewedT design, Tails tails) {
        Values values = data.values();
        double[] weights = values.rowWeights();
        double[] ranks = new double[values.size()];
        new Ordering(values.x(), 0, values.size()).midRanks(weights, ranks);
        double total = Arrays.stream(weights).sum();
        double ofShares = IntStream.range(0, ranks.length)
                .mapToDouble(row -> weights[row] / total * Math.pow((ranks[row] - 0.5) / total - 0.5, 2))
                .sum();
        double permuted = ofShares
                * (1 / Frequencies.count(values, 0, any -> true) + 1 / Frequencies.count(values, 1, any -> true));
        double own = Math.pow(design.error() * tails.widening(design.degrees()), 2);
        double estimate = design.estimate();
        double rows = 1 / Math.max(own / (estimate * (1 - estimate)), 4 * permuted);
        double fewest = data.units().areRows()
                ? Frequencies.fewest(values)
                : data.units().smallestSample();
        return new Superiority(estimate, Double.isFinite(rows) && rows > 0 ? rows : fewest);
    }

    /** For each row of a sample, the share of the other sample below it. */
    private static Distribution placements(Values values, double[] ranks, int sample) {
        int from = values.start(sample);
        double[] within = Ordering.midRanks(values.x(sample));
        Arrays.setAll(within, row -> (ranks[from + row] - within[row]) / values.sampleSize(1 - sample));
        return new Distribution(within);
    }

    private static double meanVariance(Distribution values) {
        return values.size() < 2 ? 0 : values.sd() * values.sd() / values.size();
    }

    /** Wilson's interval, which stays between 0 and 1. */
    public Interval interval(Tails tails) {
        Interval score = new Events(estimate, rows, 1).interval(tails);
        return Interval.of("score, for P(X > Y)", score.pieces()).with(score.accuracy());
    }
}
