package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.scheme.BitSubsets;

/** Adds up those of 64 values that a word's bits pick, four at a time, from a table of each four's subsets. */
final class SubsetSums {
    private static final int ROWS = 4;
    private static final int SUBSETS = 1 << ROWS;
    private static final int PARTS = Long.SIZE / ROWS;

    static final int SIZE = PARTS * SUBSETS;

    private SubsetSums() {}

    /** Takes the 64 values that start at a place. */
    static void fill(double[] table, double[] values, int from) {
        for (int part = 0; part < PARTS; part++) {
            int at = part * SUBSETS;
            double first = values[from + part * ROWS];
            double second = values[from + part * ROWS + 1];
            double third = values[from + part * ROWS + 2];
            double fourth = values[from + part * ROWS + 3];
            fillFour(table, at, 0, first, second);
            fillFour(table, at + 4, third, first, second);
            fillFour(table, at + 8, fourth, first, second);
            fillFour(table, at + 12, third + fourth, first, second);
        }
    }

    private static void fillFour(double[] table, int at, double rest, double first, double second) {
        table[at] = rest;
        table[at + 1] = rest + first;
        table[at + 2] = rest + second;
        table[at + 3] = rest + (first + second);
    }

    static double of(double[] table, long bits) {
        return (four(table, bits, 0) + four(table, bits, 4)) + (four(table, bits, 8) + four(table, bits, 12));
    }

    private static double four(double[] table, long bits, int part) {
        return (entry(table, bits, part) + entry(table, bits, part + 1))
                + (entry(table, bits, part + 2) + entry(table, bits, part + 3));
    }

    private static double entry(double[] table, long bits, int part) {
        return table[part * SUBSETS + ((int) (bits >>> (part * ROWS)) & (SUBSETS - 1))];
    }

    /** The rank sum of random splits. Ranks are multiples of a half, so their sums are exact. */
    static Replication ofRanks(double[] ranks, TwoSampleSplits splits, Trials trials) {
        double[][] tables = new double[BitSubsets.words(ranks.length)][SIZE];
        double[] padded = Arrays.copyOf(ranks, tables.length * Long.SIZE);
        for (int word = 0; word < tables.length; word++) {
            fill(tables[word], padded, word * Long.SIZE);
        }
        double total = ranks.length * (ranks.length + 1.0) / 2;
        return Replication.of(ranks.length / 8, () -> {
            long[] bits = new long[tables.length];
            return trial -> {
                splits.draw(trials.generator(trial), bits);
                double sum = 0;
                for (int word = 0; word < bits.length; word++) {
                    sum += of(tables[word], bits[word]);
                }
                return splits.marked() == 0 ? sum : total - sum;
            };
        });
    }
}
