package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.statistic.Estimator;
import org.redraw.engine.statistic.Values;

/**
 * Arrangements of units that are not single rows: whole clusters, or the copies of counted rows. They are dealt to hands,
 * which are the samples, the two signs, or the values of a first column.
 */
public abstract sealed class Deals permits ClusterDeals, CountDeals {
    /** The data as they were observed. */
    final Deal observed = new Deal();

    private final int hands;
    private final int[] rows;
    private final int[] starts;
    private final double[] weights;
    private final int[] strata;
    private final double[] sizes;

    /**
     * Takes the pool.
     *
     * @param rows the sample's positions that make up the units, unit by unit
     * @param starts each unit's first place among those, and then their number
     * @param weights what each place counts in one copy of its unit
     */
    Deals(Sample sample, int hands, int[] rows, int[] starts, double[] weights) {
        this.hands = hands;
        this.rows = rows;
        this.starts = starts;
        this.weights = weights;
        this.sizes = IntStream.range(0, starts.length - 1)
                .mapToDouble(unit ->
                        Arrays.stream(weights, starts[unit], starts[unit + 1]).sum())
                .toArray();
        this.strata = Factor.withoutGaps(IntStream.range(0, starts.length - 1)
                .map(unit -> sample.stratum(rows[starts[unit]]))
                .toArray());
    }

    /** For one thread. Each draw overwrites the deal before it. */
    public abstract Function<UniformRandomProvider, Deal> dealer();

    /** Roughly the rows that could be added up in the time of a draw. */
    public abstract long cost();

    public Deal observed() {
        return observed;
    }

    public int hands() {
        return hands;
    }

    public int units() {
        return strata.length;
    }

    public int places() {
        return rows.length;
    }

    /** A unit's places reach from its start to that of the next. */
    public int start(int unit) {
        return starts[unit];
    }

    /** The observations in one copy of a unit. */
    public double size(int unit) {
        return sizes[unit];
    }

    /** The degrees of freedom of a hand's variance, if its units are alike but for their sizes. Large ones dominate it. */
    public double degrees(Deal deal, int hand) {
        double squares = 0;
        double fourths = 0;
        for (int entry = 0; entry < deal.size(); entry++) {
            double square = deal.hand(entry) == hand ? sizes[deal.unit(entry)] * sizes[deal.unit(entry)] : 0;
            squares += deal.copies(entry) * square;
            fourths += deal.copies(entry) * square * square;
        }
        return Math.max(1, squares * squares / fourths - 1);
    }

    /** Bell and McCaffrey's variance of a hand's mean score, given its observations and each place's distance from that mean. */
    public double meanVariance(Deal deal, int hand, double total, IntToDoubleFunction deviation) {
        double variance = 0;
        for (int entry = 0; entry < deal.size(); entry++) {
            if (deal.hand(entry) == hand) {
                int unit = deal.unit(entry);
                double sum = 0;
                for (int place = starts[unit]; place < starts[unit + 1]; place++) {
                    sum += weights[place] * deviation.applyAsDouble(place);
                }
                variance += deal.copies(entry) * sum * sum / (total * (total - sizes[unit]));
            }
        }
        return variance;
    }

    public double weight(int place) {
        return weights[place];
    }

    /** Counted from 0 without gaps. */
    public int stratum(int unit) {
        return strata[unit];
    }

    public int strata() {
        return Arrays.stream(strata).max().orElseThrow() + 1;
    }

    /** The values at the places, as one sample without weights. */
    public Values pool(Values values) {
        return new Values(
                values.columns().stream()
                        .map(column -> Vectors.pick(column, rows))
                        .toList(),
                0,
                rows.length);
    }

    /** Writes what each place counts in one hand, from an offset on. */
    public void weigh(Deal deal, int hand, double[] target, int offset) {
        Arrays.fill(target, offset, offset + rows.length, 0);
        for (int entry = 0; entry < deal.size(); entry++) {
            if (deal.hand(entry) == hand) {
                add(deal, entry, target, offset);
            }
        }
    }

    /** The same for all hands, one after the other. */
    public void weigh(Deal deal, double[] target) {
        Arrays.fill(target, 0);
        for (int entry = 0; entry < deal.size(); entry++) {
            add(deal, entry, target, deal.hand(entry) * rows.length);
        }
    }

    private void add(Deal deal, int entry, double[] target, int offset) {
        for (int place = starts[deal.unit(entry)]; place < starts[deal.unit(entry) + 1]; place++) {
            target[offset + place] += deal.copies(entry) * weights[place];
        }
    }

    /** What each place counts in all hands together. */
    public double[] totals() {
        double[] totals = new double[rows.length];
        for (int entry = 0; entry < observed.size(); entry++) {
            add(observed, entry, totals, 0);
        }
        return totals;
    }

    /** An estimator's rounding error grows with the terms of its sums, which are the places, whatever they count. */
    public static double roundingError(Estimator estimator, double[] weights) {
        double[] scaled = weights.clone();
        Vectors.scale(
                scaled,
                Math.min(1, 8.0 * weights.length / Arrays.stream(weights).sum()));
        double error = estimator.roundingError(scaled);
        return Double.isFinite(error) ? error : estimator.roundingError(weights);
    }
}
