package org.redraw.engine.replicates;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Resample;
import org.redraw.engine.statistic.Estimate;

/** The jackknife's standard error from the statistic's shortcut. A cluster's change is the sum of its rows' changes. */
final class JackknifeError implements InnerError {
    private final Units units;
    private final double[] rowChanges;
    private final double[] unitChanges;

    JackknifeError(Units units) {
        this.units = units;
        this.rowChanges = new double[units.rows()];
        this.unitChanges = units.areRows() ? rowChanges : new double[units.count()];
    }

    static boolean suits(Estimate estimate) {
        int rows = estimate.values().size();
        return estimate.spec().isSmooth() && estimate.estimator().deletionChanges(Vectors.ones(rows), new double[rows]);
    }

    @Override
    public double of(Resample resample, UniformRandomProvider random) {
        resample.estimator().deletionChanges(resample.rowWeights(), rowChanges);
        if (!units.areRows()) {
            Arrays.fill(unitChanges, 0);
            for (int row = 0; row < rowChanges.length; row++) {
                unitChanges[units.unitOf(row)] += rowChanges[row];
            }
        }

        double variance = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            double size = (double) units.total(cell);
            double toInfluence = units.areRows() ? 1 - 1.0 / (double) units.sampleTotal(units.sampleOf(cell)) : 1;
            if (size > 1) {
                variance += toInfluence * toInfluence * size / (size - 1) * squares(cell, resample.unitWeights());
            }
        }
        return Math.sqrt(variance);
    }

    /** Welford's update, which gives exactly 0 for equal changes. */
    private double squares(int cell, double[] weights) {
        double count = 0;
        double mean = 0;
        double squares = 0;
        for (int unit = units.start(cell); unit < units.end(cell); unit++) {
            double weight = weights[unit] * units.copies(unit);
            if (weight > 0) {
                double deviation = unitChanges[unit] - mean;
                count += weight;
                mean += weight / count * deviation;
                squares += weight * deviation * (unitChanges[unit] - mean);
            }
        }
        return squares;
    }
}
