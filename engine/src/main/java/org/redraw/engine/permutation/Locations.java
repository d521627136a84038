package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.inference.SkewedT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;

/**
 * The samples' locations in one arrangement, each with its own variance: their difference in standard errors, or for more
 * than two Wald's statistic. Permuting it also tests locations of samples that differ in other ways. An instance belongs to
 * one thread.
 */
class Locations {
    /** A sample without spread gets this share of the largest variance, so that it weighs most but not infinitely. */
    private static final double LEAST_VARIANCE = 1e-10;

    private static final double ROUNDING = 1e-10;

    final double[] locations;
    final double[] variances;

    /** The rounding error of a location. */
    final double locationError;

    Locations(int samples, double locationError) {
        this.locationError = locationError;
        this.locations = new double[samples];
        this.variances = new double[samples];
    }

    final double difference() {
        return locations.length == 1 ? locations[0] : locations[0] - locations[1];
    }

    final double studentized() {
        if (locations.length > 2) {
            return wald();
        }
        return Math.abs(difference()) <= locationError ? 0 : difference() / Math.sqrt(totalVariance());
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

    /**
     * A difference in standard errors has the longer tails, the more one small sample decides its error. Wallace's
     * approximation takes it to the normal scale, on Satterthwaite's degrees of freedom.
     */
    static double normalScore(double t, double[] variances, IntToDoubleFunction ownDegrees) {
        if (variances[0] + variances[1] == 0) {
            return t;
        }
        double degrees = degrees(variances, ownDegrees);
        return Math.copySign(Math.sqrt(degrees * Math.log1p(t * t / degrees)), t)
                * (8 * degrees + 1)
                / (8 * degrees + 3);
    }

    /** Satterthwaite's degrees of freedom for the sum of two variances. */
    static double degrees(double[] variances, IntToDoubleFunction own) {
        return SkewedT.welchDegrees(
                Math.sqrt(variances[0]), own.applyAsDouble(0), Math.sqrt(variances[1]), own.applyAsDouble(1));
    }

    /** Clusters are few, so the statistic of two samples of them is put on the normal scale. */
    final double studentized(Deals deals, Deal deal) {
        return deals instanceof ClusterDeals && locations.length == 2
                ? normalScore(studentized(), variances, hand -> deals.degrees(deal, hand))
                : studentized();
    }

    /** Welch's F from Wald's statistic, given each variance's degrees of freedom. */
    final double welch(double wald, IntToDoubleFunction degrees) {
        double samples = locations.length;
        double weights = 0;
        for (double variance : variances) {
            weights += 1 / variance;
        }
        double uncertainty = 0;
        for (int sample = 0; sample < variances.length; sample++) {
            double others = 1 - 1 / variances[sample] / weights;
            uncertainty += others * others / degrees.applyAsDouble(sample);
        }
        return wald / (samples - 1) / (1 + 2 * (samples - 2) * uncertainty / (samples * samples - 1));
    }

    /** How far rounding can move a value that comes from {@link #studentized}. */
    final double toleranceOf(double value) {
        double negligible = 2 * LEAST_VARIANCE * Vectors.largest(variances);
        double least =
                Arrays.stream(variances).filter(each -> each > negligible).min().orElse(0);
        double tolerance = (ROUNDING + 8 * locationError / Math.sqrt(least)) * (1 + Math.abs(value));
        return Double.isFinite(tolerance) ? tolerance : 0;
    }

    /** Without the variances: the difference, or for more than two samples of these sizes the sum of squares between them. */
    final double plain(double[] sizes) {
        return locations.length > 2 ? Pool.dispersion(locations, sample -> sizes[sample]) : difference();
    }

    final double plainTolerance(double[] sizes) {
        return locations.length > 2
                ? Pool.dispersionError(
                        plain(sizes), locationError, Arrays.stream(sizes).sum())
                : locationError;
    }
}
