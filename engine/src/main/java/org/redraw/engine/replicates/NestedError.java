package org.redraw.engine.replicates;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.WithReplacement;

/** The standard error from resamples of the resample, for statistics on which the jackknife fails or is slow. */
final class NestedError implements InnerError {
    private final Units units;
    private final Runner runner;
    private final WithReplacement ordinary;
    private final int[] members;
    private final double[] memberCounts;
    private final double[] unitWeights;
    private final double[] rowWeights;
    private final double[] values;

    NestedError(Units units, int replicates, Runner runner) {
        this.units = units;
        this.runner = runner;
        this.ordinary = new WithReplacement(units);
        this.members = new int[units.count()];
        this.memberCounts = new double[units.count()];
        this.unitWeights = new double[units.count()];
        this.rowWeights = new double[units.rows()];
        this.values = new double[replicates];
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        WithReplacement.repeat(resample.unitWeights(), 0, members.length, members);
        for (int inner = 0; inner < values.length; inner++) {
            runner.checkCancelled();
            Arrays.fill(unitWeights, 0);
            Arrays.fill(memberCounts, 0);
            ordinary.count(random, memberCounts);
            for (int member = 0; member < members.length; member++) {
                unitWeights[members[member]] += memberCounts[member];
            }
            units.spread(unitWeights, rowWeights);
            values[inner] = resample.estimator().evaluate(rowWeights);
        }
        Distribution spread = new Distribution(values);
        if (spread.size() < 2) {
            return Double.NaN;
        }
        double sd = spread.sd();
        return sd <= resample.estimator().roundingError(resample.rowWeights()) ? 0 : sd;
    }
}
