package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Runner;

/** The largest standardized gap that chance gives, among the claims "this item is above that" that are still open. */
final class LargestGaps {
    private final Contenders items;
    private final RandomStream stream;

    /** One over the error of each gap; 0 where chance cannot make a claim, or it is made already. */
    private final double[][] scales;

    private final BitSet claimed = new BitSet();
    private final double[] errors;

    /** The correlations' lower triangular root; empty for independent items. */
    private final double[][] root;

    private final double[] largest;

    /** The pair that has each draw's largest gap. A draw is looked at again only once that claim is made. */
    private final int[] pairs;

    LargestGaps(Contenders items, int draws, RandomStream stream) {
        int size = items.size();
        this.items = items;
        this.stream = stream;
        this.errors = IntStream.range(0, size)
                .mapToDouble(items::error)
                .map(error -> error > 0 ? error : 0)
                .toArray();
        this.scales = new double[size][size];
        for (int first = 0; first < size; first++) {
            for (int second = 0; second < size; second++) {
                double error = first == second ? 0 : items.errorOfGap(first, second);
                scales[first][second] = error > 0 ? 1 / error : 0;
            }
        }
        this.root = items.correlations().length == 0
                ? new double[0][]
                : new CholeskyDecomposition(new Array2DRowRealMatrix(items.correlations()), 0, 0)
                        .getL()
                        .getData();
        this.largest = new double[draws];
        this.pairs = new int[draws];
        Arrays.fill(pairs, -1);
    }

    boolean isClaimed(int higher, int lower) {
        return claimed.get(higher * items.size() + lower);
    }

    void claim(int higher, int lower) {
        claimed.set(higher * items.size() + lower);
        scales[higher][lower] = 0;
    }

    /** A normal score that the largest gap passes no more often than the level allows. */
    double critical(double level, Runner runner) {
        int size = items.size();
        int place = (int) Math.ceil((largest.length + 1.0) * level - 1e-7);
        if (place > largest.length || size == 2) {
            // Too few draws reach this far; for one pair Bonferroni's bound is exact.
            return -Normal.quantile((1 - level) / size / (size - 1));
        }
        runner.run(largest.length, (long) size * size, () -> {
            double[] noise = new double[size];
            return draw -> {
                if (pairs[draw] < 0 || claimed.get(pairs[draw])) {
                    scan(draw, fill(draw, noise));
                }
            };
        });
        double[] sorted = largest.clone();
        Arrays.sort(sorted);
        return Math.max(sorted[Math.max(0, place - 1)], -Normal.quantile((1 - level) / 2));
    }

    private double[] fill(int draw, double[] noise) {
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(stream.generator(draw));
        Arrays.setAll(noise, item -> gaussian.sample());
        for (int item = noise.length - 1; item >= 0; item--) {
            noise[item] = errors[item] * (root.length == 0 ? noise[item] : Vectors.dot(root[item], noise));
        }
        return noise;
    }

    private void scan(int draw, double[] noise) {
        double most = 0;
        int pair = 0;
        for (int higher = 0; higher < noise.length; higher++) {
            double[] scale = scales[higher];
            double own = noise[higher];
            for (int lower = 0; lower < noise.length; lower++) {
                double gap = (own - noise[lower]) * scale[lower];
                if (gap > most) {
                    most = gap;
                    pair = higher * noise.length + lower;
                }
            }
        }
        largest[draw] = most;
        pairs[draw] = pair;
    }
}
