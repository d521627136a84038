package org.redraw.engine.replicates;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;

/** The jackknife of rows that have weights of their own, in about linear time. */
final class WeightedDeletions {
    /** Up to this many rows in all replicates, each is computed anew. */
    private static final double MOST_WORK = 4e6;

    /** Clusters in a stratum, on average. */
    private static final long FEWEST_TO_SHOW_SKEW = 5;

    private WeightedDeletions() {}

    /** Exact where the units are few, and else to first order. Empty for a statistic that has no slopes. */
    static Optional<double[]> changes(Estimate estimate, Units units) {
        int count = Influence.deletions(units);
        if ((double) count * units.rows() <= MOST_WORK || units.supplied().isPresent()) {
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

    /**
     * Two clusters lie evenly about their stratum's mean whatever the skew, and a file's replicates mix the clusters. For such
     * a survey, the change that each row makes, measured from its stratum's mean.
     */
    static Optional<double[]> hiddenSkew(Estimate estimate, Units units) {
        boolean hidden = units.survey()
                .filter(survey -> units.supplied().isPresent()
                        || (survey.isClustered() && units.sampleTotal(0) < FEWEST_TO_SHOW_SKEW * units.cells()))
                .isPresent();
        double[] changes = new double[units.rows()];
        if (!hidden
                || !estimate.spec().isSmooth()
                || !estimate.estimator().deletionChanges(Vectors.ones(changes.length), changes)) {
            return Optional.empty();
        }
        int[] cells = IntStream.range(0, changes.length)
                .map(row -> units.cellOf(units.unitOf(row)))
                .toArray();
        double[] sums = new double[units.cells()];
        double[] sizes = new double[units.cells()];
        for (int row = 0; row < changes.length; row++) {
            sums[cells[row]] += changes[row];
            sizes[cells[row]]++;
        }
        Arrays.setAll(changes, row -> changes[row] - sums[cells[row]] / sizes[cells[row]]);
        return Optional.of(changes);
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
