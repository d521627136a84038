package org.redraw.engine.scheme;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Distribution;

/**
 * A member of a parametric family.
 *
 * @param parameters names the fitted values, for the notes
 * @param kurtosis 3 for the normal family
 * @param discretized makes the atoms
 */
public record FittedFamily(
        String parameters,
        double variance,
        double kurtosis,
        Function<UniformRandomProvider, DoubleSupplier> samplers,
        DoubleUnaryOperator cumulative,
        Supplier<List<Atom>> discretized)
        implements Population {
    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return samplers.apply(random);
    }

    @Override
    public List<Atom> atoms() {
        return discretized.get();
    }

    /** Kolmogorov's distance from the data; right for counts too, whose distribution jumps at the data's values. */
    public double distance(double[] data) {
        Distribution sample = new Distribution(data);
        double largest = 0;
        for (int rank = 0; rank < sample.size(); rank++) {
            double above = (rank + 1.0) / sample.size() - cumulative.applyAsDouble(sample.at(rank));
            double below = cumulative.applyAsDouble(Math.nextDown(sample.at(rank))) - (double) rank / sample.size();
            largest = Math.max(largest, Math.max(above, below));
        }
        return largest;
    }
}
