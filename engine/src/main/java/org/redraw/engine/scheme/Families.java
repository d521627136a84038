package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.choice.Family;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.table.NumberColumn;

/** Fits the parametric families: by maximum likelihood, but with the divisor n - 1 in a normal variance. */
public final class Families {
    /** Atoms reach out until the log density has fallen by this much. */
    private static final double REACH = 80;

    private static final double LARGEST_POISSON_MEAN = 1e9;

    private static final double LARGEST_WEIBULL_SHAPE = 500;
    private static final double GUMBEL_KURTOSIS = 5.4;

    private Families() {}

    /** Throws {@link UndefinedException} if the family cannot produce these data. */
    public static FittedFamily fit(Family family, double[] data) {
        Distribution sample = new Distribution(data);
        int atoms = (int) Math.min(400_000, 2000 * Math.sqrt(data.length));
        return switch (family) {
            case NORMAL -> normal(varied(sample, family), atoms);
            case LOG_NORMAL -> logNormal(logs(data, family), atoms);
            case EXPONENTIAL -> {
                require(family, data, value -> value >= 0 && sample.max() > 0, "values of 0 or more, not all 0");
                yield gamma(1, sample.mean(), "mean " + Notes.rounded(sample.mean()), atoms);
            }
            case GAMMA -> {
                double shape =
                        gammaShape(Math.log(sample.mean()) - logs(data, family).mean());
                yield gamma(shape, sample.mean() / shape, shapeAndScale(shape, sample.mean() / shape), atoms);
            }
            case WEIBULL -> weibull(logs(data, family), atoms);
            case POISSON -> {
                require(family, data, value -> value >= 0 && value == Math.rint(value), "whole numbers of 0 or more");
                require(family, data, value -> sample.mean() <= LARGEST_POISSON_MEAN, "a mean of at most a billion");
                yield poisson(sample.mean());
            }
            case BERNOULLI -> {
                require(family, data, value -> value == 0 || value == 1, "the values 0 and 1");
                yield bernoulli(sample.mean());
            }
        };
    }

    private static void require(Family family, double[] data, DoublePredicate valid, String wanted) {
        Arrays.stream(data).filter(valid.negate()).findFirst().ifPresent(value -> {
            throw new UndefinedException("The " + family.label() + " family needs " + wanted + ", but the data hold "
                    + NumberColumn.format(value) + ". Choose another family.");
        });
    }

    private static Distribution varied(Distribution sample, Family family) {
        if (sample.isConstant()) {
            throw new UndefinedException("The " + family.label() + " family cannot be fitted to equal values.");
        }
        return sample;
    }

    private static Distribution logs(double[] data, Family family) {
        require(family, data, value -> value > 0, "values above 0");
        return varied(new Distribution(Arrays.stream(data).map(Math::log).toArray()), family);
    }

    private static FittedFamily normal(Distribution sample, int atoms) {
        double mean = sample.mean();
        double sd = sample.sd();
        return new FittedFamily(
                "mean " + Notes.rounded(mean) + " and sd " + Notes.rounded(sd),
                sd * sd,
                3,
                random -> {
                    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
                    return () -> mean + sd * gaussian.sample();
                },
                x -> Normal.cumulative((x - mean) / sd),
                () -> grid(z -> -z * z / 2, z -> mean + sd * z, atoms));
    }

    private static FittedFamily logNormal(Distribution logs, int atoms) {
        FittedFamily normal = normal(logs, atoms);
        double spread = Math.exp(normal.variance());
        return new FittedFamily(
                normal.parameters() + " of the logarithms",
                Math.expm1(normal.variance()) * spread * Math.exp(2 * logs.mean()),
                spread * spread * (spread * spread + 2 * spread + 3) - 3,
                random -> {
                    DoubleSupplier sampler = normal.sampler(random);
                    return () -> Math.exp(sampler.getAsDouble());
                },
                x -> normal.cumulative().applyAsDouble(Math.log(x)),
                () -> normal.atoms().stream()
                        .map(atom -> new Atom(Math.exp(atom.value()), atom.mass()))
                        .toList());
    }

    /** Solves log(shape) - digamma(shape) = gap, whose root lies between 1 / (2 gap) and 1 / gap. */
    private static double gammaShape(double gap) {
        if (gap < 1e-12) {
            throw new UndefinedException("The values differ too little to fit a gamma. Choose the normal family.");
        }
        // For large shapes the difference cancels, and its series is the more exact.
        return gap < 1e-3
                ? (3 + Math.sqrt(9 + 12 * gap)) / (12 * gap)
                : root(shape -> Math.log(shape) - Gamma.digamma(shape) - gap, 0.4 / gap, 1.1 / gap);
    }

    private static FittedFamily gamma(double shape, double scale, String parameters, int atoms) {
        return new FittedFamily(
                parameters,
                shape * scale * scale,
                3 + 6 / shape,
                random -> AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale)::sample,
                x -> x <= 0 ? 0 : Gamma.regularizedGammaP(shape, x / scale),
                () -> grid(t -> shape * (t - Math.expm1(t)), t -> shape * scale * Math.exp(t), atoms));
    }

    private static FittedFamily weibull(Distribution logs, int atoms) {
        // Measured from the largest value, the powers cannot overflow.
        double[] below = IntStream.range(0, logs.size())
                .mapToDouble(rank -> logs.at(rank) - logs.max())
                .toArray();
        double mean = logs.meanMinus(logs.max());
        DoubleUnaryOperator meanPower =
                power -> Arrays.stream(below).map(t -> Math.exp(power * t)).sum() / below.length;
        DoubleUnaryOperator score = power -> 1 / power
                + mean
                - Arrays.stream(below).map(t -> t * Math.exp(power * t)).sum()
                        / below.length
                        / meanPower.applyAsDouble(power);
        double shape = root(score, -0.5 / mean, -(2.0 + below.length) / mean);
        double scale = Math.exp(logs.max() + Math.log(meanPower.applyAsDouble(shape)) / shape);
        IntToDoubleFunction moment = order -> Math.exp(Gamma.logGamma(1 + order / shape));
        double first = moment.applyAsDouble(1);
        double variance = moment.applyAsDouble(2) - first * first;
        double fourth = moment.applyAsDouble(4)
                - 4 * first * moment.applyAsDouble(3)
                + 6 * first * first * moment.applyAsDouble(2)
                - 3 * Math.pow(first, 4);
        return new FittedFamily(
                shapeAndScale(shape, scale),
                scale * scale * variance,
                // With a huge shape these moments cancel.
                shape < LARGEST_WEIBULL_SHAPE ? fourth / (variance * variance) : GUMBEL_KURTOSIS,
                random -> {
                    ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
                    return () -> scale * Math.pow(exponential.sample(), 1 / shape);
                },
                x -> -Math.expm1(-Math.pow(x / scale, shape)),
                () -> grid(t -> t - Math.expm1(t), t -> scale * Math.exp(t / shape), atoms));
    }

    private static FittedFamily poisson(double mean) {
        if (mean == 0) {
            return bernoulli(0);
        }
        PoissonDistribution distribution = new PoissonDistribution(mean);
        double reach = 30 + 12 * Math.sqrt(mean);
        return new FittedFamily(
                "mean " + Notes.rounded(mean),
                mean,
                3 + 1 / mean,
                random -> PoissonSampler.of(random, mean)::sample,
                x -> x < 0 ? 0 : Gamma.regularizedGammaQ(Math.floor(x) + 1, mean),
                () -> IntStream.rangeClosed((int) Math.max(0, mean - reach), (int) (mean + reach))
                        .mapToObj(count -> new Atom(count, distribution.probability(count)))
                        .toList());
    }

    private static FittedFamily bernoulli(double share) {
        return new FittedFamily(
                "mean " + Notes.rounded(share),
                share * (1 - share),
                1 / (share * (1 - share)) - 3,
                random -> () -> random.nextDouble() < share ? 1 : 0,
                x -> (x >= 0 ? 1 - share : 0) + (x >= 1 ? share : 0),
                () -> List.of(new Atom(0, 1 - share), new Atom(1, share)));
    }

    private static String shapeAndScale(double shape, double scale) {
        return "shape " + Notes.rounded(shape) + " and scale " + Notes.rounded(scale);
    }

    /** Even steps in a variable whose log density has its mode, of 0, at 0. Such sums are nearly exact integrals. */
    private static List<Atom> grid(DoubleUnaryOperator logDensity, DoubleUnaryOperator value, int atoms) {
        double low = edge(logDensity, -1e-9);
        double step = (edge(logDensity, 1e-9) - low) / atoms;
        return IntStream.rangeClosed(0, atoms)
                .mapToDouble(index -> low + index * step)
                .mapToObj(t -> new Atom(value.applyAsDouble(t), Math.exp(logDensity.applyAsDouble(t))))
                .toList();
    }

    private static double edge(DoubleUnaryOperator logDensity, double start) {
        return DoubleStream.iterate(start, t -> 1.1 * t)
                .filter(t -> logDensity.applyAsDouble(t) < -REACH)
                .findFirst()
                .orElseThrow();
    }

    private static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-12, 1e-300, 0).solve(1000, function::applyAsDouble, low, high);
    }
}
