package org.redraw.engine.permutation;

import java.util.Optional;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * Quantiles with an error from the order statistics around them, trimmed means with Yuen's error, and ranks with Brunner
 * and Munzel's. The pool is sorted once, and dealt out in that order.
 */
final class StudentizedOrder extends StudentizedSamples {

    private final StatisticSpec spec;
    private final Optional<Double> probability;
    private final boolean ranks;

    private final double[] values;
    private final Ordering rising;
    private final int[] sampleOfRow;
    private final int[] next;

    /** Each sample's values, rising. */
    private final double[] dealt;

    StudentizedOrder(StatisticSpec spec, Pool pool) {
        super(pool.layout, 2 * pool.meanError() / (spec.is(PermutationForm.RANK_SUM) ? pool.values.length : 1));
        this.spec = spec;
        this.probability = spec.probability();
        this.ranks = spec.is(PermutationForm.RANK_SUM);

        this.values = pool.values;
        this.rising = new Ordering(values, 0, values.length);
        this.sampleOfRow = new int[values.length];
        this.next = new int[layout.samples()];
        this.dealt = new double[values.length];
    }

    @Override
    public double evaluate(int[] order) {
        double t = super.evaluate(order);
        return probability.isEmpty() || locations.length > 2
                ? t
                : SampleQuantile.normalScore(t, variances, layout, probability.get());
    }

    @Override
    void measure(int[] order) {
        for (int sample = 0; sample < next.length; sample++) {
            next[sample] = layout.start(sample);
            for (int position = layout.start(sample); position < layout.end(sample); position++) {
                sampleOfRow[order[position]] = sample;
            }
        }
        for (int rank = 0; rank < values.length; rank++) {
            int row = rising.row(rank);
            dealt[next[sampleOfRow[row]]++] = values[row];
        }
        for (int sample = 0; sample < next.length; sample++) {
            if (ranks) {
                measureRanks(sample);
            } else if (probability.isPresent()) {
                measureQuantile(sample, probability.get());
            } else {
                measureTrimmedMean(sample);
            }
        }
    }

    private void measureQuantile(int sample, double share) {
        SampleQuantile quantile =
                new SampleQuantile(rank -> dealt[layout.start(sample) + rank], layout.sampleSize(sample), share);
        locations[sample] = quantile.value();
        variances[sample] = quantile.variance();
    }

    private void measureTrimmedMean(int sample) {
        int size = layout.sampleSize(sample);
        int cut = (int) (size * spec.parameter());
        int first = layout.start(sample) + cut;
        double kept = size - 2 * cut;
        double sum = 0;
        double squares = 0;
        double deviation = 0;
        for (int place = first; place < first + kept; place++) {
            deviation = dealt[place] - dealt[first];
            sum += deviation;
            squares += deviation * deviation;
        }
        double winsorized = sum + cut * deviation;
        locations[sample] = dealt[first] + sum / kept;
        variances[sample] = Math.max(0, squares + cut * deviation * deviation - winsorized * winsorized / size)
                / (kept * Math.max(1, kept - 1));
    }

    /** A row's rank in the pool, less that in its sample, counts the other sample's rows below it. */
    private void measureRanks(int sample) {
        int from = layout.start(sample);
        int to = layout.end(sample);
        double size = to - from;
        double sum = 0;
        double squares = 0;
        int tiedFrom = from;
        for (int place = from + 1; place <= to; place++) {
            if (place == to || dealt[place] != dealt[tiedFrom]) {
                double below = dealt[tiedFrom] - ((tiedFrom + place + 1) / 2.0 - from);
                sum += (place - tiedFrom) * below;
                squares += (place - tiedFrom) * below * below;
                tiedFrom = place;
            }
        }
        double others = values.length - size;
        locations[sample] = (sum / size + (size + 1) / 2) / values.length;
        variances[sample] = Math.max(0, squares - sum * sum / size) / (size - 1) / (size * others * others);
    }
}
