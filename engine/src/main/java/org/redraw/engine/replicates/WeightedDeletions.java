package org.redraw.engine.replicates;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;

/** The jackknife of rows that have weights of their own, in about linear time. */
final class WeightedDeletions {
    /** Up to this many rows in all replicates, each is computed anew. */
    private static final double MOST_WORK = 4e6;

    private WeightedDeletions() {}

    /** Exact where the units are few, and else to first order. Empty for a statistic that has no slopes. */
    static Optional<double[]> changes(Estimate estimate, Units units) {
        int count = Influence.deletions(units);
        if ((double) count * units.rows() <= MOST_WORK
                || units.survey().flatMap(Survey::supplied).isPresent()) {
            return Optional.of(IntStream.range(0, count)
                    .mapToDouble(Influence.anew(estimate, units))
                    .toArray());
        }
        double[] ofRows = new double[units.rows()];
        if (!estimate.spec().isSmooth() || !estimate.estimator().deletionChanges(Vectors.ones(units.rows()), ofRows)) {
            return Optional.empty();
        }
        return Optional.of(ofUnits(units, ofRows));
    }

    /** The rest of a sample, or of a survey's stratum, makes up for the weight that a deletion takes. */
    static double[] ofUnits(Units units, double[] ofRows) {
        double[] changes = units.sums(row -> ofRows[row]);
        for (int cell = 0; cell < units.cells(); cell++) {
            double size =
                    (double) (units.survey().isPresent() ? units.total(cell) : units.sampleTotal(units.sampleOf(cell)));
            double mean = units.survey().isPresent()
                    ? Arrays.stream(changes, units.start(cell), units.end(cell)).sum() / size
                    : 0;
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                changes[unit] = (changes[unit] - mean) * size / (size - 1);
            }
        }
        return changes;
    }
}
