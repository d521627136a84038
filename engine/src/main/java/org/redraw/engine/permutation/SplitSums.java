package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.scheme.BitSubsets;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.Values;

/** A statistic that is linear in one sample's sum, read off a split's bits four rows at a time. Threads share one. */
final class SplitSums {
    private static final int ROWS = 4;
    private static final int SUBSETS = 1 << ROWS;
    private static final int TABLES_PER_WORD = Long.SIZE / ROWS;

    /** For each word of bits, the sums of every subset of each four rows. */
    private final double[][] sums;

    private final double observed;
    private final double observedSum;
    private final double slope;

    SplitSums(PermutationForm form, Pool pool, TwoSampleSplits splits, double observed) {
        double[] values = pool.values;
        this.sums = new double[BitSubsets.words(values.length)][TABLES_PER_WORD * SUBSETS];
        for (int row = 0; row < values.length; row++) {
            double[] table = sums[row / Long.SIZE];
            int start = row % Long.SIZE / ROWS * SUBSETS;
            int bit = 1 << (row % ROWS);
            for (int subset = 0; subset < bit; subset++) {
                table[start + bit + subset] = table[start + subset] + (values[row] - values[0]);
            }
        }
        Values layout = pool.layout;
        int marked = splits.marked();
        this.observed = observed;
        this.observedSum = Arrays.stream(values, layout.start(marked), layout.end(marked))
                .map(value -> value - values[0])
                .sum();
        this.slope = (marked == 0 ? 1 : -1)
                * switch (form) {
                    case RANK_SUM -> 1;
                    case SUM -> 2;
                    default -> 1.0 / layout.sampleSize(0) + 1.0 / layout.sampleSize(1);
                };
    }

    double evaluate(long[] bits) {
        double sum = 0;
        for (int word = 0; word < bits.length; word++) {
            sum += sum(sums[word], bits[word]);
        }
        return observed + slope * (sum - observedSum);
    }

    private static double sum(double[] tables, long bits) {
        double sum = 0;
        for (int table = 0; table < TABLES_PER_WORD; table += 4) {
            sum += (entry(tables, bits, table) + entry(tables, bits, table + 1))
                    + (entry(tables, bits, table + 2) + entry(tables, bits, table + 3));
        }
        return sum;
    }

    private static double entry(double[] tables, long bits, int table) {
        return tables[table * SUBSETS + ((int) (bits >>> (table * ROWS)) & (SUBSETS - 1))];
    }
}
