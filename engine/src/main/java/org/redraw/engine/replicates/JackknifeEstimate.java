package org.redraw.engine.replicates;

import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.scheme.DeletedSubsets;

/** What a jackknife's replicates add up to. */
public record JackknifeEstimate(double bias, double standardError, double degreesOfFreedom) {
    /** From the changes of the statistic as subsets are deleted. All subsets are a population, and random ones a sample. */
    public static JackknifeEstimate of(DeletedSubsets subsets, Distribution changes, double tolerance) {
        double variance = subsets.factor() * (subsets.enumerated() ? 1 - 1.0 / changes.size() : 1);
        return new JackknifeEstimate(
                subsets.factor() * FloatingPoint.snap(changes.mean(), 0, tolerance),
                Math.sqrt(variance) * changes.sd(),
                subsets.rows() - 1);
    }
}
