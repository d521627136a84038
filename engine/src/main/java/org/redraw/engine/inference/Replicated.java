package org.redraw.engine.inference;

import java.util.Arrays;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.interval.End;
import org.redraw.engine.interval.Intervals;
import org.redraw.engine.interval.Limits;
import org.redraw.engine.interval.Tails;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.variation.Replication;

/**
 * One result's replicates, moved and scaled so that they lie about the estimate as the estimate lies about the truth.
 *
 * @param centre the statistic in the population that the resamples came from
 */
public record Replicated(
        Anchor anchor, Scaling scaling, Replication replication, double centre, Distribution distribution) {
    /** A population value this close to the estimate, in standard errors, differs by the error of its integral. */
    private static final double SAME_CENTRE = 1e-7;

    /**
     * The statistic on the data.
     *
     * @param tolerance values this close to it are ties
     */
    public record Anchor(double value, double tolerance) {}

    /** Throws {@link UndefinedException} if the replicates are too few, or the population has no value. */
    public static Replicated of(Anchor estimate, Scaling scaling, Replication replication, double population) {
        Distribution raw = new Distribution(replication.values());
        if (replication.values().length == 0) {
            throw new UndefinedException("There is an estimate, but no replicate.");
        }
        if (raw.size() < 2) {
            throw new UndefinedException(
                    "The statistic is undefined in " + raw.undefined() + " of " + replication.values().length
                            + " replicates, which leaves too few. Use more rows or larger resamples.");
        }

        if (!Double.isFinite(population)) {
            throw new UndefinedException("The statistic is undefined in the fitted model. Use the ordinary scheme.");
        }
        double centre = Rounding.snap(population, estimate.value(), estimate.tolerance() + SAME_CENTRE * raw.sd());
        Replicated replicated = new Replicated(estimate, scaling, replication, centre, raw);
        if (!replicated.isAdjusted()) {
            return replicated;
        }
        double[] adjusted =
                Arrays.stream(replication.values()).map(replicated::adjust).toArray();
        return new Replicated(estimate, scaling, replication, centre, new Distribution(adjusted));
    }

    public boolean isAdjusted() {
        return centre != anchor.value() || scaling.error() != 1;
    }

    public double adjust(double value) {
        return isAdjusted() ? anchor.value() + scaling.error() * (value - centre) : value;
    }

    public double bias() {
        return distribution.meanMinus(anchor.value()) / scaling.error() * scaling.bias();
    }

    /** Throws {@link UndefinedException} if this interval does not exist. */
    public Limits limits(IntervalType type, Tails tails, double acceleration, Notes notes) {
        double value = anchor.value();
        if (distribution.isConstant() && distribution.min() == value) {
            return tails.limits(probability -> new End(value, 0, 0.5));
        }
        return switch (type) {
            case NORMAL -> Intervals.normal(value - (Double.isNaN(bias()) ? 0 : bias()), distribution, tails);
            case BASIC -> Intervals.basic(value, distribution, tails);
            case PERCENTILE -> Intervals.percentile(distribution, tails);
            case BC -> Intervals.bca(value, 0, distribution, tails);
            case BCA -> Intervals.bca(value, acceleration, distribution, tails);
            case STUDENTIZED -> studentized(tails, notes);
        };
    }

    private Limits studentized(Tails tails, Notes notes) {
        Distribution pivots = new Distribution(replication.pivots(centre, anchor.tolerance()));
        double error = replication.observedError();
        if (!(error > 0 && Double.isFinite(error)) || pivots.size() < 2) {
            throw new UndefinedException(
                    "The statistic has no standard error to studentize by here. Use another interval.");
        }
        notes.remark(replication.errorSource());
        int lost = pivots.undefined() - distribution.undefined();
        if (lost > 0) {
            notes.warn("The interval leaves out " + Notes.count(lost, "replicate") + " without a standard error.");
        }
        if (Double.isInfinite(pivots.tailQuantile(tails.each()))
                || Double.isInfinite(pivots.tailQuantile(1 - tails.each()))) {
            notes.warn("Many resamples have a standard error of 0, which can leave the studentized interval without a"
                    + " bound. Use another interval.");
        }
        return Intervals.studentized(anchor.value(), error, pivots, tails);
    }
}
