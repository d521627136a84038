package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Values;

/**
 * The samples' locations, each weighed by its own variance: their difference in standard errors, or for more than two
 * Wald's statistic. Permuting it also tests locations of samples that differ in other ways . An
 * instance belongs to one thread.
 */
abstract class StudentizedSamples implements TestStatistic {
    /** A sample without spread gets this share of the largest variance, so that it weighs most but not infinitely. */
    private static final double LEAST_VARIANCE = 1e-10;

    private static final double ROUNDING = 1e-10;

    final Values layout;

    // Of the latest evaluation.
    final double[] locations;
    final double[] variances;

    private final double locationError;

    StudentizedSamples(Values layout, double locationError) {
        this.layout = layout;
        this.locationError = locationError;
        this.locations = new double[layout.samples()];
        this.variances = new double[layout.samples()];
    }

    /** Fills the locations and their variances. */
    abstract void measure(int[] order);

    @Override
    public double evaluate(int[] order) {
        measure(order);
        if (locations.length > 2) {
            return wald();
        }
        double difference = locations.length == 1 ? locations[0] : locations[0] - locations[1];
        return Math.abs(difference) <= locationError ? 0 : difference / Math.sqrt(totalVariance());
    }

    final double totalVariance() {
        return variances.length == 1 ? variances[0] : variances[0] + variances[1];
    }

    /** Leaves the variances above 0, unless all are 0. */
    private double wald() {
        double least = LEAST_VARIANCE * Vectors.largest(variances);
        double weights = 0;
        double sum = 0;
        boolean equal = true;
        for (int sample = 0; sample < locations.length; sample++) {
            variances[sample] = Math.max(least, variances[sample]);
            weights += 1 / variances[sample];
            sum += (locations[sample] - locations[0]) / variances[sample];
            equal &= Math.abs(locations[sample] - locations[0]) <= locationError;
        }
        if (equal || least == 0) {
            return equal ? 0 : Double.POSITIVE_INFINITY;
        }
        double squares = 0;
        for (int sample = 0; sample < locations.length; sample++) {
            double distance = locations[sample] - locations[0] - sum / weights;
            squares += distance * distance / variances[sample];
        }
        return squares;
    }

    @Override
    public double tolerance(int[] order) {
        double value = Math.abs(evaluate(order));
        double negligible = 2 * LEAST_VARIANCE * Vectors.largest(variances);
        double least =
                Arrays.stream(variances).filter(each -> each > negligible).min().orElse(0);
        double tolerance = (ROUNDING + 8 * locationError / Math.sqrt(least)) * (1 + value);
        return Double.isFinite(tolerance) ? tolerance : 0;
    }

    @Override
    public double centre() {
        return 0;
    }
}
