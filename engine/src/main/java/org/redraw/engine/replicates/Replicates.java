package org.redraw.engine.replicates;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.statistic.Estimate;

/**
 * One result's replicates, moved and scaled so that they lie about the estimate as the estimate lies about the truth.
 * Every bootstrap ends in these, whatever it resamples.
 */
public final class Replicates {
    /** A population value this close to the estimate, in standard errors, differs by the error of its integral. */
    private static final double SAME_CENTRE = 1e-7;

    private final double estimate;
    private final double tolerance;
    private final Draws draws;
    private final Scaling scaling;
    private final double centre;
    private final Distribution distribution;
    private final double standardError;

    /** For resamples of the data themselves. Values within the tolerance of the estimate are ties. */
    public Replicates(double estimate, double tolerance, Draws draws) {
        this(estimate, tolerance, draws, Scaling.NONE, estimate);
    }

    /**
     * Throws {@link UndefinedException} if the replicates are too few, or the population has no value.
     *
     * @param population the statistic in the population that the resamples came from
     */
    public Replicates(double estimate, double tolerance, Draws draws, Scaling scaling, double population) {
        Distribution raw = new Distribution(draws.finiteValues());
        if (draws.count() == 0) {
            throw new UndefinedException("There is an estimate, but no replicate.");
        }
        if (raw.size() < 2) {
            throw new UndefinedException("The statistic is undefined in " + raw.undefined() + " of " + draws.count()
                    + " replicates, which leaves too few. Use more rows or larger resamples.");
        }
        if (!Double.isFinite(population)) {
            throw new UndefinedException("The statistic is undefined in the fitted model. Use the ordinary scheme.");
        }
        double sd = raw.sd();
        this.estimate = estimate;
        this.tolerance = tolerance;
        this.draws = draws;
        this.scaling = scaling;
        this.centre = FloatingPoint.snap(population, estimate, tolerance + SAME_CENTRE * sd);
        this.distribution = isAdjusted()
                ? new Distribution(
                        Arrays.stream(draws.finiteValues()).map(this::adjust).toArray())
                : raw;
        // All resamples are a population, whose variance takes no degree of freedom.
        this.standardError = scaling.error() * sd * (draws.complete() ? Math.sqrt(1 - 1.0 / raw.size()) : 1);
    }

    /** For a population whose value is known only from the replicates, which then show no bias. */
    public static Replicates aboutTheirMean(double estimate, double tolerance, Draws draws) {
        double mean =
                Arrays.stream(draws.values()).filter(Double::isFinite).average().orElse(estimate);
        return new Replicates(estimate, tolerance, draws, Scaling.WITHOUT_BIAS, mean);
    }

    /** A survey file's, spread so that their standard deviation is the standard error that the file's method gives. */
    public static Replicates ofSuppliedWeights(Estimated known, Runner runner) {
        Estimate estimate = known.estimate();
        Influence changes = Influence.oneByOne(estimate, known.units(), runner);
        if (!changes.isDefined()) {
            throw new UndefinedException(
                    "The statistic is undefined under some of the replicate weights, which leave too few of these rows. Analyse a larger part of the survey.");
        }
        double[] values = changes.values(estimate.value());
        Distribution spread = new Distribution(values);
        double sd = spread.sd() * Math.sqrt(1 - 1.0 / values.length);
        return new Replicates(
                estimate.value(),
                estimate.tolerance(),
                new Draws(values, new double[0], Double.NaN, "", true),
                new Scaling(sd > 0 ? changes.jackknife().standardError() / sd : 1, Double.NaN),
                spread.mean());
    }

    public double estimate() {
        return estimate;
    }

    public double tolerance() {
        return tolerance;
    }

    public Draws draws() {
        return draws;
    }

    /** Of the adjusted replicates that are finite. */
    public Distribution distribution() {
        return distribution;
    }

    /** With the infinite ones too, which count in a quantile. */
    public Distribution ranked() {
        return infinite() == 0
                ? distribution
                : new Distribution(
                        Arrays.stream(draws.values()).map(this::adjust).toArray());
    }

    private int infinite() {
        return distribution.undefined() == 0
                ? 0
                : (int) Arrays.stream(draws.values()).filter(Double::isInfinite).count();
    }

    public boolean isAdjusted() {
        return centre != estimate || scaling.error() != 1;
    }

    public double adjust(double value) {
        return isAdjusted() ? estimate + scaling.error() * (value - centre) : value;
    }

    public double bias() {
        return distribution.meanMinus(estimate) / scaling.error() * scaling.bias();
    }

    public double standardError() {
        return standardError;
    }

    /** Each replicate's error. */
    public double[] deviations() {
        return Arrays.stream(draws.values())
                .map(value -> scaling.error() * (value - centre))
                .toArray();
    }

    /** Each replicate's error, in its own standard errors. */
    public double[] pivots() {
        return draws.pivots(centre, tolerance);
    }

    /** Notes the replicates without a value, and a distribution without spread; returns whether it has any. */
    public boolean noteGaps(Notes notes) {
        notes.countUndefined(distribution.undefined() - infinite(), draws.count());
        if (infinite() > 0) {
            notes.warn(
                    Concern.WEAK_DENOMINATOR,
                    "The statistic is infinite in " + infinite() + " of " + draws.count()
                            + " replicates, which quantiles count and the standard error cannot. Use the bootstrap's"
                            + " automatic interval, or more rows.");
        }
        if (distribution.isConstant()) {
            notes.warnOfEqualReplicates();
        }
        return !distribution.isConstant();
    }

    /** The same beside an interval that does not rest on the replicates. */
    public void remarkOnGaps(Notes notes) {
        if (distribution.undefined() > 0) {
            notes.remark("The bias and the standard error leave out "
                    + Notes.count(distribution.undefined(), "replicate") + " without a finite value.");
        }
    }
}
