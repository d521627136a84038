package org.redraw.engine.inference;

import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.run.UndefinedException;

/** The bootstrap intervals, as R's {@code boot.ci} defines them. Each needs two defined replicates. */
public final class IntervalFormulas {
    private IntervalFormulas() {}

    /** Around a centre, which is the estimate minus its bias. */
    public static Limits normal(double centre, double sd, Distribution replicates, Tails tails) {
        double skewness = sd == 0 ? 0 : replicates.moment(3, sd);
        double kurtosis = sd == 0 ? 0 : replicates.moment(4, sd);
        return tails.limits(probability -> {
            double z = Normal.quantile(probability);
            // The variance of z * sd - mean, by the delta method.
            double variance = Math.max(0, 1 + z * z * (kurtosis - 1) / 4 - z * skewness) / replicates.size();
            return new End(centre + z * sd, sd * Math.sqrt(variance), 0.5);
        });
    }

    public static Limits percentile(Distribution replicates, Tails tails) {
        return tails.limits(probability -> quantile(replicates, probability));
    }

    public static Limits basic(double estimate, Distribution replicates, Tails tails) {
        return tails.limits(probability -> quantile(replicates, 1 - probability).mapped(2 * estimate, -1));
    }

    /** From each replicate's distance from the estimate, in its own standard errors. */
    public static Limits studentized(double estimate, double standardError, Distribution pivots, Tails tails) {
        return tails.limits(probability -> quantile(pivots, 1 - probability).mapped(estimate, -standardError));
    }

    /** BC if the acceleration is 0. Throws {@link UndefinedException} if the replicates are all on one side. */
    public static Limits bca(double estimate, double acceleration, Distribution replicates, Tails tails) {
        double below = replicates.shareBelow(estimate);
        if (below == 0 || below == 1) {
            throw new UndefinedException("Every replicate lies on one side of the estimate, so the bias correction is"
                    + " infinite. Use the basic interval, or more replicates.");
        }
        double z0 = Normal.quantile(below);
        return tails.limits(nominal -> {
            double z = z0 + Normal.quantile(nominal);
            double stretch = 1 / (1 - acceleration * z);
            // Past its pole the formula would jump to the other tail.
            if (!(stretch > 0 && Double.isFinite(stretch))) {
                return quantile(replicates, z > 0 ? 1 : 0);
            }
            double adjusted = z0 + z * stretch;
            double probability = Normal.cumulative(adjusted);
            // The share below the estimate is random too, and moves the probability by this slope.
            double slope = Normal.density(adjusted) * (1 + stretch * stretch) / Normal.density(z0);
            double variance = probability * (1 - probability)
                    + slope * slope * below * (1 - below)
                    - 2 * slope * (Math.min(probability, below) - probability * below);
            return quantile(replicates, probability, variance);
        });
    }

    /** Student's interval. */
    public static Limits student(double centre, double standardError, double degreesOfFreedom, Tails tails) {
        return tails.limits(
                probability -> End.exact(centre + standardError * StudentT.quantile(probability, degreesOfFreedom)));
    }

    /** A quantile of the replicates with its Monte Carlo error. */
    public static End quantile(Distribution replicates, double probability) {
        return quantile(replicates, probability, probability * (1 - probability));
    }

    /** Turns the error of a share of the replicates into one of the quantile, by the slope between nearby quantiles. */
    static End quantile(Distribution replicates, double probability, double unitVariance) {
        double shareError = Math.sqrt(Math.max(0, unitVariance) / replicates.size());
        double step = 1 / (replicates.size() + 1.0);
        double low = Math.max(step, probability - 2 * shareError);
        double high = Math.min(1 - step, probability + 2 * shareError);
        double error = high > low
                ? shareError * (replicates.tailQuantile(high) - replicates.tailQuantile(low)) / (high - low)
                : Double.NaN;
        double value = replicates.tailQuantile(probability);
        // An end that many replicates tie with stays where it is, however far out its rank.
        int last = replicates.size() - 1;
        int ties = Math.min(last, Limits.FEWEST_BEYOND - 1);
        boolean firm = probability < 0.5
                ? replicates.at(0) == replicates.at(ties)
                : replicates.at(last) == replicates.at(last - ties);
        return new End(value, error, firm ? 0.5 : Math.min(probability, 1 - probability));
    }
}
