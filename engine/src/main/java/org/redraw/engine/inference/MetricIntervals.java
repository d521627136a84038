package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.metric.Reach;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/** The automatic interval of a metric, or of a difference between two models. It comes from the data, not from the replicates. */
public final class MetricIntervals {
    /** Where a loss has no ceiling, the sample's worst unit says little of the population's. */
    private static final double BEYOND_THE_WORST = 2;

    /** Average precision is too high on few positive rows, by up to twice what one more could add. */
    private static final double OPTIMISM = 2;

    private final Metric metric;
    private final boolean difference;
    private final Reach reach;
    private final GuardedT guarded;

    /**
     * Takes what the data show of the metric.
     *
     * @param sums each unit's part in the estimate's error, to first order
     * @param sizes each unit's weight
     */
    public MetricIntervals(
            Metric metric,
            boolean difference,
            double estimate,
            Reach reach,
            Units units,
            double[] sums,
            double[] sizes) {
        this.metric = metric;
        this.difference = difference;
        this.reach = reach;
        double[] parts = new double[sums.length];
        double degrees = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            degrees += centre(units, cell, sums, sizes, parts);
        }
        degrees = units.survey().isPresent() ? units.designDegrees() : degrees;
        double down = -Arrays.stream(parts).min().orElseThrow();
        double up = Arrays.stream(parts).max().orElseThrow();
        if (Double.isInfinite(metric.highest() - metric.lowest())) {
            double largest = Math.max(down, up);
            down = BEYOND_THE_WORST * (difference ? largest : down);
            up = BEYOND_THE_WORST * (difference ? largest : up);
        }
        GuardedT plain = GuardedT.of(
                estimate,
                parts,
                units::copies,
                Math.max(1, degrees),
                Math.max(down, reach.down()),
                Math.max(up, reach.up()));
        this.guarded = difference ? plain.withFewerDegrees() : plain;
    }

    /**
     * Writes one cell's parts, and returns its degrees of freedom. A unit pulls the estimate towards itself by its
     * share of the cell, and its part is raised for that; with equal units, that is the usual divisor n - 1.
     */
    private static double centre(Units units, int cell, double[] sums, double[] sizes, double[] parts) {
        int from = units.start(cell);
        int to = units.end(cell);
        double count = (double) units.total(cell);
        double mean = Arrays.stream(sums, from, to).sum() / count;
        double size = Arrays.stream(sizes, from, to).sum();
        double drawn = units.survey().map(survey -> survey.correction(cell)).orElse(1.0);
        double concentration = 0;
        for (int unit = from; unit < to && count > 1; unit++) {
            double share = units.survey().isPresent() ? 1 / count : sizes[unit] / units.copies(unit) / size;
            parts[unit] = (sums[unit] / units.copies(unit) - mean) * Math.sqrt(drawn / (1 - share));
            concentration += units.copies(unit) * share * share;
        }
        return count > 1 ? 1 / concentration - 1 : 0;
    }

    /** Wilson's interval for a metric that is a share of so many independent rows, or for the F1 that such a share gives. */
    public static Interval ofShare(Metric metric, double estimate, double trials, Tails tails) {
        if (metric != Metric.F1) {
            return new Events(estimate, trials, 1).interval(tails);
        }
        Interval overlap = new Events(estimate / (2 - estimate), trials, 1).interval(tails);
        return mapped(overlap, tails, side -> share -> 2 * share / (1 + share));
    }

    /** A survey allows for such strata itself. */
    public static void checkStrata(Units units, Notes notes) {
        if (units.survey().isEmpty()) {
            Strata.warnOfSingleUnits(units, notes);
        }
    }

    public Interval interval(Tails tails) {
        return interval(tails, Double.POSITIVE_INFINITY);
    }

    /** Where a part of the units, such as the rarer class, leaves the error fewer degrees of freedom than all have. */
    public Interval interval(Tails tails, double mostDegrees) {
        Interval plain = guarded.withAtMost(mostDegrees).interval(tails);
        double estimate = guarded.estimate();
        double unexplained = 1 - estimate;
        return mapped(plain, tails, side -> end -> {
            double moved = end;
            if (!difference && metric == Metric.R_SQUARED && unexplained > 0) {
                // The unexplained share is a ratio of variances, whose error is most nearly normal on logarithms.
                moved = 1 - unexplained * Math.exp((estimate - end) / unexplained);
            } else if (!difference && metric == Metric.AVERAGE_PRECISION && side < 0) {
                moved = end - OPTIMISM * reach.up();
            }
            return Math.max(lowest(), Math.min(highest(), moved));
        });
    }

    /** Changes the ends that are closed, the lower at -1 and the upper at 1. */
    private static Interval mapped(Interval interval, Tails tails, IntFunction<DoubleUnaryOperator> change) {
        return interval.mapped(limits -> tails.ends(side ->
                End.exact(change.apply(side).applyAsDouble((side < 0 ? limits.lower() : limits.upper()).value()))));
    }

    public double lowest() {
        return difference ? metric.lowest() - metric.highest() : metric.lowest();
    }

    public double highest() {
        return difference ? -lowest() : metric.highest();
    }

    public GuardedT guarded() {
        return guarded;
    }
}
