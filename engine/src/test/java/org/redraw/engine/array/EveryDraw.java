package org.redraw.engine.array;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/** A generator that takes every path through a sampler in turn, which gives the sampler's exact distribution. */
final class EveryDraw implements UniformRandomProvider {
    private static final double INSIDE = 1e-9;

    private final double[] cuts;
    private final int[] taken = new int[64];
    private final int[] choices = new int[64];
    private int depth;
    private double probability;

    private EveryDraw(double[] cuts) {
        this.cuts = cuts;
    }

    /**
     * The expectations of some numbers that a draw yields.
     *
     * @param cuts from 0 to 1: a uniform number may matter only by the piece that it falls in. Both ends of each piece
     *     are tried, so a sampler with other cuts gets other expectations
     */
    static double[] expect(Function<UniformRandomProvider, double[]> draw, double... cuts) {
        EveryDraw paths = new EveryDraw(cuts);
        double[] sums = {};
        do {
            paths.depth = 0;
            paths.probability = 1;
            double[] outcome = draw.apply(paths);
            sums = sums.length == 0 ? new double[outcome.length] : sums;
            for (int index = 0; index < sums.length; index++) {
                sums[index] += paths.probability * outcome[index];
            }
        } while (paths.advance());
        return sums;
    }

    private boolean advance() {
        while (depth > 0 && taken[depth - 1] == choices[depth - 1] - 1) {
            taken[--depth] = 0;
        }
        if (depth > 0) {
            taken[depth - 1]++;
        }
        return depth > 0;
    }

    private int branch(int count) {
        choices[depth] = count;
        return taken[depth++];
    }

    @Override
    public int nextInt(int bound) {
        probability /= bound;
        return branch(bound);
    }

    @Override
    public double nextDouble() {
        int end = branch(2 * (cuts.length - 1));
        int piece = end / 2;
        probability *= (cuts[piece + 1] - cuts[piece]) / 2;
        return end % 2 == 0 ? cuts[piece] + INSIDE : cuts[piece + 1] - INSIDE;
    }

    @Override
    public long nextLong() {
        throw new UnsupportedOperationException("Too many outcomes to list");
    }
}
