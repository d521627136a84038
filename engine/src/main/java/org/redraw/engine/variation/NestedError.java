package org.redraw.engine.variation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.scheme.UnitMap;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.scheme.WithReplacement;

/** The standard error from resamples of the resample, for statistics on which the jackknife fails or is slow. */
final class NestedError implements InnerError {
    private final Units units;
    private final Runner runner;
    private final UnitMap ordinary;
    private final int[] members;
    private final double[] unitWeights;
    private final double[] rowWeights;
    private final double[] values;

    NestedError(Units units, int replicates, Runner runner) {
        this.units = units;
        this.runner = runner;
        this.ordinary = new WithReplacement(units);
        this.members = new int[units.count()];
        this.unitWeights = new double[units.count()];
        this.rowWeights = new double[units.rows()];
        this.values = new double[replicates];
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        int place = 0;
        for (int unit = 0; unit < members.length; unit++) {
            int copies = (int) resample.unitWeights()[unit];
            Arrays.fill(members, place, place + copies, unit);
            place += copies;
        }
        for (int inner = 0; inner < values.length; inner++) {
            runner.checkCancelled();
            Arrays.fill(unitWeights, 0);
            ordinary.map(inner, random, drawn -> unitWeights[members[drawn]]++);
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
