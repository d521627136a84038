package org.redraw.engine.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/** Binomial numbers in a time that does not grow with the trials, which may be trillions. */
public final class BinomialDraws {
    /** Below this mean, adding up the probabilities is quicker, and the rejection's hat does not fit. */
    private static final double LEAST_MEAN_TO_REJECT = 10;

    private static final double[] SMALL_REMAINDERS = IntStream.range(0, 16)
            .mapToDouble(count -> Gamma.logGamma(count + 1.0)
                    - ((count + 0.5) * Math.log(count + 1.0) - (count + 1) + Math.log(2 * Math.PI) / 2))
            .toArray();

    private BinomialDraws() {}

    public static long draw(long trials, double chance, UniformRandomProvider random) {
        if (chance > 0.5) {
            return trials - draw(trials, 1 - chance, random);
        }
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        return trials * chance < LEAST_MEAN_TO_REJECT
                ? inverted(trials, chance, random)
                : rejecting((double) trials, chance, random);
    }

    private static long inverted(long trials, double chance, UniformRandomProvider random) {
        double odds = chance / (1 - chance);
        double mass = Math.exp(trials * Math.log1p(-chance));
        double left = random.nextDouble();
        long count = 0;
        while (left >= mass && mass > 0 && count < trials) {
            left -= mass;
            mass *= odds * (trials - count) / (count + 1);
            count++;
        }
        return count;
    }

    /** Hörmann's transformed rejection with a squeeze. */
    private static long rejecting(double trials, double chance, UniformRandomProvider random) {
        double sd = Math.sqrt(trials * chance * (1 - chance));
        double width = 1.15 + 2.53 * sd;
        double tail = -0.0873 + 0.0248 * width + 0.01 * chance;
        double squeeze = 0.92 - 4.2 / width;
        while (true) {
            double across = random.nextDouble() - 0.5;
            double height = random.nextDouble();
            double margin = 0.5 - Math.abs(across);
            double count = Math.floor((2 * tail / margin + width) * across + trials * chance + 0.5);
            if (count < 0 || count > trials) {
                continue;
            }
            if ((margin >= 0.07 && height <= squeeze)
                    || Math.log(height * (2.83 + 5.1 / width) * sd / (tail / (margin * margin) + width))
                            <= logMassOverMode(count, trials, chance)) {
                return (long) count;
            }
        }
    }

    /** By Stirling's series, arranged so that no large terms cancel. */
    private static double logMassOverMode(double count, double trials, double chance) {
        double mode = Math.floor((trials + 1) * chance);
        double beyond = count - mode;
        return -(mode + 0.5) * Math.log1p(beyond / (mode + 1))
                - (trials - mode + 0.5) * Math.log1p(-beyond / (trials - mode + 1))
                + beyond * Math.log(chance / (1 - chance) * (trials - count + 1) / (count + 1))
                + remainder(mode)
                + remainder(trials - mode)
                - remainder(count)
                - remainder(trials - count);
    }

    /** What Stirling's formula leaves of the logarithm of a factorial. */
    static double remainder(double count) {
        if (count < SMALL_REMAINDERS.length) {
            return SMALL_REMAINDERS[(int) count];
        }
        double square = (count + 1) * (count + 1);
        return (1.0 / 12 - (1.0 / 360 - 1.0 / 1260 / square) / square) / (count + 1);
    }
}
