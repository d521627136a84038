package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;

/** The wild bootstrap's random weights, one for each row or cluster. All patterns are listed if they are few. */
final class Multipliers {
    private static final double ROOT_FIVE = Math.sqrt(5);
    private static final double[] SIGNS = {1, -1};
    private static final double[] WEBB = {1, -1, Math.sqrt(0.5), -Math.sqrt(0.5), Math.sqrt(1.5), -Math.sqrt(1.5)};
    private static final double MAMMEN_LOW_SHARE = (ROOT_FIVE + 1) / (2 * ROOT_FIVE);

    private final Multiplier kind;
    private final RandomStream stream;
    private final double[] points;
    private final boolean enumerated;
    private final int count;

    Multipliers(Settings settings, int units, RandomStream stream) {
        int replicates = settings.get(RunOptions.REPLICATES);
        this.kind = settings.get(RegressionBootstrapOptions.MULTIPLIERS);
        this.stream = stream;
        this.points = kind == Multiplier.WEBB ? WEBB : SIGNS;
        double patterns = Math.pow(points.length, units);
        this.enumerated = (kind == Multiplier.RADEMACHER || kind == Multiplier.WEBB) && patterns <= replicates;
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
            case MAMMEN ->
                Arrays.setAll(
                        weights, unit -> (1 + (random.nextDouble() < MAMMEN_LOW_SHARE ? -ROOT_FIVE : ROOT_FIVE)) / 2);
            case WEBB -> Arrays.setAll(weights, unit -> WEBB[random.nextInt(WEBB.length)]);
            case NORMAL -> {
                ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
                Arrays.setAll(weights, unit -> normal.sample());
            }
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
