package org.redraw.engine.replicates;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;

/** The standard error from resamples of the resample, for statistics on which the jackknife fails or is slow. */
final class NestedError implements InnerError {
    private final InnerResampler resampler;
    private final double[] values;

    NestedError(Units units, int replicates, Runner runner) {
        this.resampler = new InnerResampler(units, runner);
        this.values = new double[replicates];
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        DoubleSupplier draw = resampler.within(resample, random);
        for (int inner = 0; inner < values.length; inner++) {
            double value = draw.getAsDouble();
            values[inner] = Double.isFinite(value) ? value : Double.NaN;
        }
        Distribution spread = new Distribution(values);
        if (spread.size() < 2) {
            return Double.NaN;
        }
        double sd = spread.sd();
        return sd <= resample.estimator().roundingError(resample.rowWeights()) ? 0 : sd;
    }
}
