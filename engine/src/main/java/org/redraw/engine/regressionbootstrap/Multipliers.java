package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.math.BinomialDraws;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;

/** The wild bootstrap's random weights, one for each row or cluster. All patterns are listed if they are few. */
final class Multipliers {
    private static final double ROOT_FIVE = Math.sqrt(5);
    private static final double[] SIGNS = {1, -1};
    private static final double[] WEBB = {1, -1, Math.sqrt(0.5), -Math.sqrt(0.5), Math.sqrt(1.5), -Math.sqrt(1.5)};
    private static final double[] MAMMEN = {(1 - ROOT_FIVE) / 2, (1 + ROOT_FIVE) / 2};
    private static final double MAMMEN_LOW_SHARE = (ROOT_FIVE + 1) / (2 * ROOT_FIVE);

    private final Multiplier kind;
    private final RandomStream stream;
    private final double[] points;
    private final boolean enumerated;
    private final int count;

    /** Patterns are listed only if those of the most units that the run draws for are few too, so that all or none need a seed. */
    Multipliers(Settings settings, int units, int mostUnits, RandomStream stream) {
        int replicates = settings.get(RunOptions.REPLICATES);
        this.kind = settings.get(RegressionBootstrapOptions.MULTIPLIERS);
        this.stream = stream;
        this.points = kind == Multiplier.WEBB ? WEBB : SIGNS;
        double patterns = Math.pow(points.length, units);
        this.enumerated = (kind == Multiplier.RADEMACHER || kind == Multiplier.WEBB)
                && Math.pow(points.length, mostUnits) <= replicates;
        this.count = enumerated ? (int) patterns : replicates;
    }

    int count() {
        return count;
    }

    boolean isEnumerated() {
        return enumerated;
    }

    boolean hasTwoPoints() {
        return kind == Multiplier.RADEMACHER || kind == Multiplier.MAMMEN;
    }

    String label() {
        return kind.label() + " weights" + (enumerated ? ", all " + count + " patterns" : "");
    }

    void fill(int replicate, double[] weights) {
        if (enumerated) {
            int digits = replicate;
            for (int unit = 0; unit < weights.length; unit++) {
                weights[unit] = points[digits % points.length];
                digits /= points.length;
            }
            return;
        }
        UniformRandomProvider random = stream.generator(replicate);
        switch (kind) {
            case RADEMACHER -> fillSigns(random, weights);
            case MAMMEN -> Arrays.setAll(weights, unit -> MAMMEN[random.nextDouble() < MAMMEN_LOW_SHARE ? 0 : 1]);
            case WEBB -> Arrays.setAll(weights, unit -> WEBB[random.nextInt(WEBB.length)]);
            case NORMAL -> {
                ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
                Arrays.setAll(weights, unit -> normal.sample());
            }
        }
    }

    /** For units with copies: the sum of each unit's weights, and that of their squares. */
    void fillSums(int replicate, double[] counts, double[] sums, double[] squares) {
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
        UniformRandomProvider random = stream.generator(replicate);
        double[] all = new double[enumerated ? (int) Arrays.stream(counts).sum() : 0];
        fill(replicate, all);
        int next = 0;
        for (int unit = 0; unit < counts.length; unit++) {
            if (enumerated) {
                for (int end = next + (int) counts[unit]; next < end; next++) {
                    sums[unit] += all[next];
                    squares[unit] += all[next] * all[next];
                }
            } else if (kind == Multiplier.NORMAL) {
                double mean = ZigguratSampler.NormalizedGaussian.of(random).sample();
                double degrees = counts[unit] - 1;
                sums[unit] = Math.sqrt(counts[unit]) * mean;
                squares[unit] = mean * mean
                        + (degrees == 0
                                ? 0
                                : AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2)
                                        .sample());
            } else {
                deal((long) counts[unit], random, unit, sums, squares);
            }
        }
    }

    /** Deals a unit's copies to the weight's values. */
    private void deal(long copies, UniformRandomProvider random, int unit, double[] sums, double[] squares) {
        double[] values = kind == Multiplier.MAMMEN ? MAMMEN : points;
        long left = copies;
        for (int point = 0; point < values.length; point++) {
            double chance = kind == Multiplier.MAMMEN && point == 0 ? MAMMEN_LOW_SHARE : 1.0 / (values.length - point);
            long drawn = chance == 0.5 && left < Long.SIZE
                    ? Long.bitCount(random.nextLong() & ((1L << left) - 1))
                    : BinomialDraws.draw(left, chance, random);
            sums[unit] += (double) drawn * values[point];
            squares[unit] += (double) drawn * values[point] * values[point];
            left -= drawn;
        }
    }

    private static void fillSigns(UniformRandomProvider random, double[] weights) {
        for (int start = 0; start < weights.length; start += Long.SIZE) {
            long bits = random.nextLong();
            int end = Math.min(weights.length, start + Long.SIZE);
            for (int unit = start; unit < end; unit++) {
                weights[unit] = SIGNS[(int) bits & 1];
                bits >>>= 1;
            }
        }
    }
}
