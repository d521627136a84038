package org.redraw.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Single random values. */
final class Variates {
    static final double LOG_NORMAL_MEAN = Math.exp(0.5);

    private Variates() {}

    static double logNormal(SplittableRandom random) {
        return Math.exp(random.nextGaussian());
    }

    static double event(double chance, SplittableRandom random) {
        return random.nextDouble() < chance ? 1 : 0;
    }

    static double gamma(int shape, SplittableRandom random) {
        return DoubleStream.generate(random::nextExponential).limit(shape).sum();
    }

    static double laplace(SplittableRandom random) {
        double upwards = random.nextExponential();
        return upwards - random.nextExponential();
    }

    static double cauchy(SplittableRandom random) {
        double numerator = random.nextGaussian();
        return numerator / random.nextGaussian();
    }

    static double poisson(double mean, SplittableRandom random) {
        int count = -1;
        for (double time = 0; time <= mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
