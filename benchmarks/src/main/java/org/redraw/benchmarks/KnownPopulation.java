package org.redraw.benchmarks;

import static org.redraw.benchmarks.Variates.gamma;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;

/** A continuous population whose mean, sd and quantiles are known. */
record KnownPopulation(
        String name, double mean, double sd, DoubleUnaryOperator cumulative, ToDoubleFunction<SplittableRandom> draw) {
    private static final double FAR = 100;

    /** Those of the published study. */
    static final List<KnownPopulation> PUBLISHED = List.of(
            new KnownPopulation("normal", 0, 1, Normal::cumulative, SplittableRandom::nextGaussian),
            new KnownPopulation("uniform", 0.5, Math.sqrt(1.0 / 12), x -> x, SplittableRandom::nextDouble),
            new KnownPopulation(
                    "Laplace", 0, Math.sqrt(2), x -> x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 2, Variates::laplace),
            new KnownPopulation(
                    "beta(10, 2)",
                    10.0 / 12,
                    Math.sqrt(20.0 / (144 * 13)),
                    x -> x < 0 ? 0 : x > 1 ? 1 : Math.pow(x, 10) * (11 - 10 * x),
                    random -> 1 / (1 + gamma(2, random) / gamma(10, random))),
            new KnownPopulation("exponential", 1, 1, x -> -Math.expm1(-x), SplittableRandom::nextExponential),
            new KnownPopulation(
                    "log-normal",
                    Math.exp(0.5),
                    Math.sqrt(Math.E * (Math.E - 1)),
                    x -> x > 0 ? Normal.cumulative(Math.log(x)) : 0,
                    Variates::logNormal));

    /** None of these had a part in tuning the automatic interval. */
    static final List<KnownPopulation> OTHERS = List.of(
            new KnownPopulation(
                    "t, 6 df",
                    0,
                    Math.sqrt(1.5),
                    x -> StudentT.cumulative(x, 6),
                    random -> random.nextGaussian() / Math.sqrt(gamma(3, random) / 3)),
            new KnownPopulation(
                    "gamma(2)",
                    2,
                    Math.sqrt(2),
                    x -> x > 0 ? 1 - Math.exp(-x) * (1 + x) : 0,
                    random -> gamma(2, random)),
            new KnownPopulation(
                    "half-normal",
                    Math.sqrt(2 / Math.PI),
                    Math.sqrt(1 - 2 / Math.PI),
                    x -> 2 * Normal.cumulative(x) - 1,
                    random -> Math.abs(random.nextGaussian())),
            new KnownPopulation(
                    "Pareto(6)",
                    1.2,
                    Math.sqrt(0.06),
                    x -> x > 1 ? 1 - Math.pow(x, -6) : 0,
                    random -> Math.exp(random.nextExponential() / 6)),
            new KnownPopulation(
                    "triangular",
                    2.0 / 3,
                    Math.sqrt(1.0 / 18),
                    x -> x > 0 ? x * x : 0,
                    random -> Math.sqrt(random.nextDouble())),
            new KnownPopulation(
                    "two normal humps",
                    0.9,
                    Math.sqrt(1 + 9 * 0.21),
                    x -> 0.7 * Normal.cumulative(x) + 0.3 * Normal.cumulative(x - 3),
                    random -> random.nextGaussian() + (random.nextDouble() < 0.3 ? 3 : 0)));

    double quantile(double share) {
        return Bisection.between(-FAR, FAR, x -> cumulative.applyAsDouble(x) < share);
    }

    double[] sample(int rows, SplittableRandom random) {
        return Simulated.draws(rows, () -> draw.applyAsDouble(random));
    }
}
