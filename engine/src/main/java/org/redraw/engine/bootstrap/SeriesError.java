package org.redraw.engine.bootstrap;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.replicates.Replicates;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Blocks;
import org.redraw.engine.scheme.SlowWaves;

/**
 * Holds a block bootstrap against the slowest waves of its series. Blocks cut the memory at their joints, and their
 * error is itself uncertain, so their own intervals are too short unless the series holds very many of them.
 */
final class SeriesError {
    private static final String INTERVAL = "Student's t (slow waves)";

    /** The blocks' own interval stands unless the waves ask for one that is this many times as long. */
    private static final double LONGER = 1.2;

    private static final double SIGNIFICANCE = 0.025;
    /** With fewer stretches of the series' memory, even the slowest waves understate the error. */
    private static final int FEWEST_STRETCHES = 12;

    private static final String REMEDY = "Use the automatic interval.";

    private final Units units;
    private final List<SlowWaves> series;
    private final boolean influences;
    private final int length;
    private final boolean stationary;

    /** Takes a series for each cell, and whether these are the rows' parts in the estimate's error. */
    SeriesError(Units units, List<double[]> cells, boolean influences, int length, boolean stationary) {
        this.units = units;
        this.series = cells.stream().map(SlowWaves::new).toList();
        this.influences = influences;
        this.length = length;
        this.stationary = stationary;
    }

    /** Empty if the blocks' own interval is long enough. */
    Optional<Interval> interval(Replicates replicates, Tails tails, Notes notes) {
        double variance = 0;
        double noise = 0;
        double ofBlocks = 0;
        for (SlowWaves waves : series) {
            int degrees = waves.degreesOfFreedom();
            double own = waves.variance(degrees);
            variance += own;
            noise += own * own / degrees;
            ofBlocks += waves.blockVariance(length, stationary);
        }
        double degrees = variance * variance / noise;
        // Other series only tell by what factor the blocks fall short.
        double error = influences ? Math.sqrt(variance) : replicates.standardError() * Math.sqrt(variance / ofBlocks);
        double probability = Math.max(0.975, 1 - tails.each());
        if (!(degrees > 0
                && error * StudentT.quantile(probability, degrees)
                        > LONGER * replicates.standardError() * Normal.quantile(probability))) {
            return Optional.empty();
        }
        notes.remark(
                "The blocks give too short an interval, so it comes from the series' slowest waves: a standard error of "
                        + Notes.rounded(error) + " on " + Notes.count(Math.round(degrees), "degree") + " of freedom.");
        return Optional.of(Interval.student(INTERVAL, replicates.estimate(), error, degrees, tails));
    }

    /** Takes one of the intervals that these types gave. */
    void check(Interval interval, List<IntervalType> types, Notes notes) {
        boolean automatic = interval.name().equals(INTERVAL)
                || (interval.name().equals(IntervalType.PERCENTILE.label())
                        && !types.contains(IntervalType.PERCENTILE));
        if (series.stream().anyMatch(waves -> waves.outlasts(length, stationary, SIGNIFICANCE / series.size()))) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: the series remembers longer than its blocks, so "
                            + (automatic
                                    ? "Std. Error is too small. Report the interval, which allows for that."
                                    : "this interval is too narrow. " + REMEDY));
        }
        long memory = series.stream().mapToLong(SlowWaves::memory).max().orElseThrow();
        if (!automatic) {
            Blocks.warnIfFew(units, length, REMEDY, notes);
        } else if (units.smallestSample() < FEWEST_STRETCHES * memory) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "Small sample: the series is less than " + FEWEST_STRETCHES
                            + " times as long as its memory, so the interval"
                            + " is likely too narrow. Remove any trend or jump first, or use a longer series.");
        }
    }
}
