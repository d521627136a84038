package org.redraw.engine.permutation;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.scheme.BitSubsets;
import org.redraw.engine.statistic.Values;

/**
 * A difference of quantiles, plain or studentized. One count of bits tells how many marked rows lie below the pool's
 * quantile, and each sample's own is then about the root of the rows away.
 */
final class SplitQuantiles implements SplitStatistic {
    private final double share;
    private final boolean studentized;
    private final double locationError;
    private final Values values;
    private final TwoSampleSplits splits;
    private final Trials trials;
    private final List<Ordering> samples;

    SplitQuantiles(double share, boolean studentized, Values values, TwoSampleSplits splits, Trials trials) {
        this.share = share;
        this.studentized = studentized;
        this.locationError = studentized ? 2 * Pool.of(values).meanError() : 0;
        this.values = values;
        this.splits = splits;
        this.trials = trials;
        this.samples = List.of(
                new Ordering(values.x(), 0, values.end(0)), new Ordering(values.x(), values.end(0), values.size()));
    }

    @Override
    public double observed(double shift) {
        return of(sample -> rank -> samples.get(sample).sorted()[rank] - (sample == 0 ? shift : 0));
    }

    private double of(IntFunction<IntToDoubleFunction> rising) {
        SampleQuantile first = new SampleQuantile(rising.apply(0), values.sampleSize(0), share);
        SampleQuantile second = new SampleQuantile(rising.apply(1), values.sampleSize(1), share);
        double difference = first.value() - second.value();
        if (!studentized) {
            return difference;
        }
        if (Math.abs(difference) <= locationError) {
            return 0;
        }
        double[] variances = {first.variance(), second.variance()};
        return SampleQuantile.normalScore(
                difference / Math.sqrt(variances[0] + variances[1]), variances, values, share);
    }

    @Override
    public Replication replication(double shift) {
        Merged pool = new Merged(shift);
        return Replication.of(values.size() / 16, () -> {
            Cursor cursor = new Cursor(pool);
            return trial -> {
                cursor.draw(trials.generator(trial));
                return of(sample -> rank -> cursor.at(sample == splits.marked(), rank));
            };
        });
    }

    /** Both samples in one rising order, the first after its shift. */
    private final class Merged {
        private final double shift;
        private final int[] rows = new int[values.size()];
        private final int middle = (int) (share * (rows.length - 1));

        /** The rows that come before the middle. */
        private final long[] below = new long[BitSubsets.words(rows.length)];

        Merged(double shift) {
            this.shift = shift;
            double[] left = samples.get(0).sorted();
            double[] right = samples.get(1).sorted();
            int taken = 0;
            for (int place = 0; place < rows.length; place++) {
                int other = place - taken;
                boolean first = other == right.length || (taken < left.length && left[taken] - shift <= right[other]);
                rows[place] =
                        first ? samples.get(0).row(taken++) : samples.get(1).row(other);
                below[rows[place] / Long.SIZE] |= (place < middle ? 1L : 0) << rows[place];
            }
        }

        double value(int place) {
            return values.x()[rows[place]] - (rows[place] < values.end(0) ? shift : 0);
        }
    }

    /** A place in the pool, with the count of one split's marked rows before it. */
    private final class Cursor {
        private final Merged pool;
        private final long[] bits = new long[BitSubsets.words(values.size())];
        private int place;
        private int markedBefore;

        Cursor(Merged pool) {
            this.pool = pool;
        }

        void draw(UniformRandomProvider random) {
            splits.draw(random, bits);
            int count = 0;
            for (int word = 0; word < bits.length; word++) {
                count += Long.bitCount(bits[word] & pool.below[word]);
            }
            place = pool.middle;
            markedBefore = count;
        }

        /** The value of a rank among the marked rows, or among the others. */
        double at(boolean marked, int rank) {
            int flip = marked ? 0 : 1;
            int at = place;
            int before = marked ? markedBefore : at - markedBefore;
            while (before <= rank) {
                before += bit(at++) ^ flip;
            }
            while (before > rank) {
                before -= bit(--at) ^ flip;
            }
            place = at;
            markedBefore = marked ? before : at - before;
            return pool.value(at);
        }

        private int bit(int at) {
            int row = pool.rows[at];
            return (int) (bits[row / Long.SIZE] >>> row) & 1;
        }
    }
}
