package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Family;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Families;
import org.redraw.engine.scheme.FittedFamily;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.StatisticSpec;

/**
 * Whether a fitted family suits the data. A standard error is right only if the family has the data's variance, and
 * that of a spread only if it has their kurtosis too; a test of the whole distribution misses much of either.
 */
public final class FamilyCheck {
    /** Kolmogorov's 5% bound for a known distribution; a fitted one that passes it is far off. */
    private static final double MISFIT = 1.3;
    /** Within this factor of the variance, the standard error is within about a tenth. */
    private static final double CLOSE = 1.2;

    private static final int SIMULATIONS = 399;
    /** How seldom the family itself may give such a ratio. Data that vary too little only lengthen the interval. */
    private static final double RARELY_ABOVE = 0.04;

    private static final double RARELY_BELOW = 0.005;

    private final Family family;
    private final Units units;
    private final List<double[]> cells;
    private final List<FittedFamily> fits;
    private final RandomStream stream;

    public FamilyCheck(Family family, Units units, List<double[]> cells, List<FittedFamily> fits, RandomStream stream) {
        this.family = family;
        this.units = units;
        this.cells = cells;
        this.fits = fits;
        this.stream = stream;
    }

    /** Warns of a misfit, and returns the scaling that gives a mean's replicates the variance of the data. */
    public Scaling apply(StatisticSpec spec, Notes notes) {
        OptionalDouble variance = check(spec, " Choose another family, or the ordinary scheme.", notes);
        if (!spec.isAdditive() || variance.orElse(1) <= 1) {
            return Scaling.NONE;
        }
        notes.remark("The replicates are stretched to the variance of the data.");
        return new Scaling(Math.sqrt(variance.getAsDouble()), 1);
    }

    /** Warns of a misfit, and returns the data's variance over the family's if that is the misfit. */
    public OptionalDouble check(StatisticSpec spec, String remedy, Notes notes) {
        // Zeros and ones have the moments that their mean gives them.
        boolean free = family != Family.BERNOULLI;
        OptionalDouble variance = free ? misfit(2) : OptionalDouble.empty();
        if (variance.isPresent()) {
            warn("variance", variance.getAsDouble(), remedy, notes);
        } else if (IntStream.range(0, cells.size())
                .anyMatch(cell -> fits.get(cell).distance(cells.get(cell)) * Math.sqrt(units.size(cell)) > MISFIT)) {
            notes.warn(
                    Concern.MISFIT,
                    "The " + family.label()
                            + " family fits these data badly, and the result is only as good as the family." + remedy);
        } else if (free && spec.power() > 1) {
            misfit(4).ifPresent(ratio -> warn("kurtosis", ratio, remedy, notes));
        }
        return variance;
    }

    private void warn(String moment, double ratio, String remedy, Notes notes) {
        notes.warn(
                Concern.MISFIT,
                "The " + family.label() + " family fits these data badly: they have " + Notes.rounded(ratio)
                        + " times its " + moment + "." + remedy);
    }

    /** The data's moment over the family's, if that matters and samples from the family seldom give the like. */
    private OptionalDouble misfit(int order) {
        double observed = ratio(cells, fits, order);
        if (!(Math.max(observed, 1 / observed) > CLOSE)) {
            return OptionalDouble.empty();
        }
        double allowed = (SIMULATIONS + 1) * (observed > 1 ? RARELY_ABOVE : RARELY_BELOW) - 1;
        int beyond = 0;
        for (int simulation = 0; simulation < SIMULATIONS && beyond <= allowed; simulation++) {
            double simulated = simulate(stream.generator(simulation), order);
            beyond += (observed > 1 ? simulated < observed : simulated > observed) ? 0 : 1;
        }
        return beyond <= allowed ? OptionalDouble.of(observed) : OptionalDouble.empty();
    }

    private double simulate(UniformRandomProvider random, int order) {
        List<double[]> drawn = IntStream.range(0, cells.size())
                .mapToObj(cell -> DoubleStream.generate(fits.get(cell).sampler(random))
                        .limit(units.size(cell))
                        .toArray())
                .toList();
        try {
            return ratio(
                    drawn,
                    drawn.stream().map(data -> Families.fit(family, data)).toList(),
                    order);
        } catch (UndefinedException withoutFit) {
            return Double.NaN;
        }
    }

    /** Each cell weighs as it does in the variance of a mean, or of a difference of means. */
    private double ratio(List<double[]> data, List<FittedFamily> fitted, int order) {
        double found = 0;
        double expected = 0;
        for (int cell = 0; cell < data.size(); cell++) {
            double[] values = data.get(cell);
            double mean = Vectors.mean(values);
            double[] squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .toArray();
            double total = Arrays.stream(squares).sum();
            double weight = values.length / Math.pow(units.sampleSize(units.sampleOf(cell)), 2);
            if (values.length > 1) {
                found += weight
                        * (order == 2
                                ? total / (values.length - 1)
                                : values.length * Vectors.dot(squares, squares) / (total * total));
                expected += weight
                        * (order == 2
                                ? fitted.get(cell).variance()
                                : fitted.get(cell).kurtosis());
            }
        }
        return found / expected;
    }
}
