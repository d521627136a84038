package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Runner;
import org.redraw.engine.scheme.BitSubsets;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.Values;

/**
 * A difference of means or sums, t or F. Each is a closed function of the shift and of a few sums over a split's marked
 * rows, so one pass through the trials serves the test and its whole interval.
 */
final class SplitMoments implements SplitStatistic {
    /** So many trials share the tables of each word's rows, which are made anew rather than let fall out of the cache. */
    private static final int BATCH = 64;

    /** A smaller sample may be dealt equal values only, whose sum of squares has to be exactly 0. */
    private static final int FEWEST_FOR_SQUARES = 32;

    /** For each sample: the marked rows, and the sums of the first three powers of their residuals. */
    private static final int SUMS = 4;

    private final PermutationForm form;
    private final int powers;
    private final Values values;
    private final TwoSampleSplits splits;
    private final Trials trials;

    /** Residuals are in units of this power of two, lest their cubes overflow. */
    private final double unit;

    private final double[] means = new double[2];

    /** By sample and power, for the words of bits that the sample reaches into. */
    private final double[][][] residuals = new double[2][][];

    private final double[] totals = new double[2 * SUMS];
    private final AtomicReferenceArray<double @Nullable []> batches;

    SplitMoments(PermutationForm form, boolean skewed, Values values, TwoSampleSplits splits, Trials trials) {
        this.form = form;
        this.powers = isLinear(form) ? 1 : skewed ? 3 : 2;
        this.values = values;
        this.splits = splits;
        this.trials = trials;
        this.unit = Math.scalb(1.0, Math.getExponent(Math.max(Double.MIN_NORMAL, Vectors.largest(values.x()))));
        this.batches = new AtomicReferenceArray<>((trials.count() - 1) / BATCH + 1);
        centre(0);
        centre(1);
    }

    static boolean suits(PermutationForm form, Values values) {
        boolean ofSquares =
                form == PermutationForm.WELCH_T || form == PermutationForm.POOLED_T || form == PermutationForm.F;
        return isLinear(form)
                || (ofSquares
                        && values.smallestSample() >= FEWEST_FOR_SQUARES
                        && (varies(values, 0) || varies(values, 1)));
    }

    private static boolean isLinear(PermutationForm form) {
        return form == PermutationForm.MEAN || form == PermutationForm.SUM;
    }

    private static boolean varies(Values values, int sample) {
        double[] x = values.x();
        return Arrays.stream(x, values.start(sample), values.end(sample))
                .anyMatch(value -> value != x[values.start(sample)]);
    }

    private int firstWord(int sample) {
        return values.start(sample) / Long.SIZE;
    }

    private void centre(int sample) {
        double[] x = values.x();
        int from = values.start(sample);
        int to = values.end(sample);
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += x[row] - x[from];
        }
        means[sample] = x[from] + sum / (to - from);
        int offset = firstWord(sample) * Long.SIZE;
        residuals[sample] = new double[powers][BitSubsets.words(to) * Long.SIZE - offset];
        totals[sample * SUMS] = to - from;
        for (int row = from; row < to; row++) {
            double residual = (x[row] - means[sample]) / unit;
            double product = 1;
            for (int power = 0; power < powers; power++) {
                product *= residual;
                residuals[sample][power][row - offset] = product;
                totals[sample * SUMS + 1 + power] += product;
            }
        }
    }

    /** Two threads may both compute a batch, with the same result. */
    private double[] batch(int index) {
        double[] sums = batches.get(index);
        if (sums == null) {
            sums = add(index);
            batches.set(index, sums);
        }
        return sums;
    }

    private double[] add(int batch) {
        long[][] bits = new long[Math.min(BATCH, trials.count() - batch * BATCH)][BitSubsets.words(values.size())];
        double[] sums = new double[bits.length * 2 * SUMS];
        for (int trial = 0; trial < bits.length; trial++) {
            splits.draw(trials.generator(batch * BATCH + trial), bits[trial]);
            int first = BitSubsets.countBelow(bits[trial], values.end(0));
            sums[trial * 2 * SUMS] = first;
            sums[trial * 2 * SUMS + SUMS] = values.sampleSize(splits.marked()) - first;
        }
        long[] words = new long[bits.length];
        double[] table = new double[SubsetSums.SIZE];
        for (int sample = 0; sample < 2; sample++) {
            for (int word = firstWord(sample); word < BitSubsets.words(values.end(sample)); word++) {
                for (int trial = 0; trial < bits.length; trial++) {
                    words[trial] = bits[trial][word];
                }
                for (int power = 0; power < powers; power++) {
                    SubsetSums.fill(table, residuals[sample][power], (word - firstWord(sample)) * Long.SIZE);
                    addWord(table, words, sums, sample * SUMS + 1 + power);
                }
            }
        }
        return sums;
    }

    private static void addWord(double[] table, long[] words, double[] sums, int place) {
        for (int trial = 0; trial < words.length; trial++) {
            sums[trial * 2 * SUMS + place] += SubsetSums.of(table, words[trial]);
        }
    }

    @Override
    public double observed(double shift) {
        double[] marked = new double[2 * SUMS];
        System.arraycopy(totals, splits.marked() * SUMS, marked, splits.marked() * SUMS, SUMS);
        return new AtShift(shift).of(marked, 0);
    }

    @Override
    public Replication replication(double shift) {
        return new Replication() {
            @Override
            public void prepare(Runner runner) {
                runner.run(batches.length(), (long) BATCH * values.size() / 4, () -> index -> batch(index));
            }

            @Override
            public IntToDoubleFunction worker() {
                AtShift statistic = new AtShift(shift);
                return trial -> statistic.of(batch(trial / BATCH), trial % BATCH * 2 * SUMS);
            }

            @Override
            public long cost() {
                // The trials' sums are missing only in a merge of shards.
                return batches.get(batches.length() - 1) == null ? values.size() / 4 : 2 * SUMS;
            }
        };
    }

    /** The statistic at one shift. An instance belongs to one thread. */
    private final class AtShift {
        /** How far the first sample's mean lies above the second's. */
        private final double lead;

        // By the sample that is dealt; means are relative to that of the second sample as observed.
        private final double[] mean = new double[2];
        private final double[] squares = new double[2];
        private final double[] cubes = new double[2];
        private final double[] own = new double[2 * SUMS];

        AtShift(double shift) {
            this.lead = (means[0] - means[1] - shift) / unit;
        }

        double of(double[] marked, int offset) {
            for (int sample = 0; sample < 2; sample++) {
                for (int place = 0; place < own.length; place++) {
                    own[place] =
                            sample == splits.marked() ? marked[offset + place] : totals[place] - marked[offset + place];
                }
                measure(sample);
            }
            double first = values.sampleSize(0);
            double second = values.sampleSize(1);
            double difference = mean[0] - mean[1];
            if (isLinear(form)) {
                return form == PermutationForm.MEAN
                        ? unit * difference
                        : unit * (first * mean[0] - second * mean[1]) + (first - second) * means[1];
            }
            double error = Math.sqrt(
                    form == PermutationForm.WELCH_T
                            ? squares[0] / (first - 1) / first + squares[1] / (second - 1) / second
                            : (squares[0] + squares[1]) / (first + second - 2) * (1 / first + 1 / second));
            double t = difference / error;
            if (powers == 3) {
                double cumulant = cubes[0] / (first * (first - 1) * (first - 2))
                        - cubes[1] / (second * (second - 1) * (second - 2));
                return StudentizedMeans.hall(t, cumulant / (error * error * error));
            }
            return form == PermutationForm.F ? t * t : t;
        }

        private void measure(int sample) {
            mean[sample] = (own[1] + own[SUMS + 1] + own[0] * lead) / values.sampleSize(sample);
            squares[sample] = 0;
            cubes[sample] = 0;
            for (int from = 0; from < own.length; from += SUMS) {
                double gap = (from == 0 ? lead : 0) - mean[sample];
                squares[sample] += Math.max(0, own[from + 2] + gap * (2 * own[from + 1] + gap * own[from]));
                cubes[sample] +=
                        own[from + 3] + gap * (3 * own[from + 2] + gap * (3 * own[from + 1] + gap * own[from]));
            }
        }
    }
}
