package org.redraw.engine.permutation;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.BitSubsets;
import org.redraw.engine.scheme.Rearrangements;
import org.redraw.engine.statistic.Values;

/** The arrangements of two large samples without strata. A random one is drawn as the bits of the smaller sample. */
final class TwoSampleSplits implements Arrangements {
    /** Below this a shuffle is as quick. */
    private static final int FEWEST_ROWS = 256;

    private final Arrangements all;
    private final Values layout;

    TwoSampleSplits(Sample sample) {
        this.all = new Rearrangements(sample, false);
        this.layout = sample.values();
    }

    static boolean suits(Sample sample) {
        return sample.values().samples() == 2 && !sample.isStratified() && sample.size() >= FEWEST_ROWS;
    }

    /** The sample whose rows are the set bits. */
    int marked() {
        return layout.sampleSize(0) <= layout.sampleSize(1) ? 0 : 1;
    }

    void draw(UniformRandomProvider random, long[] bits) {
        BitSubsets.draw(positions(), layout.sampleSize(marked()), random, bits);
    }

    @Override
    public void draw(UniformRandomProvider random, int[] order) {
        long[] bits = new long[BitSubsets.words(positions())];
        draw(random, bits);
        int[] next = {layout.start(1 - marked()), layout.start(marked())};
        for (int row = 0; row < order.length; row++) {
            order[next[(int) (bits[row / Long.SIZE] >>> row) & 1]++] = row;
        }
    }

    @Override
    public int positions() {
        return all.positions();
    }

    @Override
    public double count() {
        return all.count();
    }

    @Override
    public void list(int index, int[] order) {
        all.list(index, order);
    }

    @Override
    public double[] expected(double[] values) {
        return all.expected(values);
    }
}
