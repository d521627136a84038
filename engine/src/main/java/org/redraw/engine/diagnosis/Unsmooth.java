package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.inference.Ties;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.SortedCounts;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** Statistics that move in jumps, whose replicates pile up on a few of the data's values. */
public final class Unsmooth {
    private static final double LARGEST_ATOM = 0.1;

    private static final int FEWEST_ROWS_BEYOND = 10;

    /** At level 0.95, an interval then covers less than 0.925. */
    private static final double TOO_MANY_MISSES = 1.5;

    /** Among more, one rank hardly changes the coverage. */
    private static final int MOST_ROWS_FOR_RANKS = 100;

    private Unsmooth() {}

    /** Ends at given ranks miss a quantile equally often in any population. At some sizes the replicates' ends fall a rank short. */
    public static void checkRanks(TermData data, Interval interval, Tails tails, Notes notes) {
        Units units = data.units();
        if (data.spec().probability().isEmpty()
                || !units.areRows()
                || units.count() > MOST_ROWS_FOR_RANKS
                || units.cells() > 1
                || data.values().weights().isPresent()) {
            return;
        }
        double share = data.spec().probability().get();
        double[] rising = Arrays.stream(data.values().x()).sorted().toArray();
        double[] mirrored = Arrays.stream(rising).map(value -> -value).sorted().toArray();
        for (Limits limits : interval.pieces()) {
            double misses = chanceAbove(rising, limits.lower().value(), share)
                    + chanceAbove(mirrored, -limits.upper().value(), 1 - share);
            if (misses > TOO_MANY_MISSES * (1 - tails.level())) {
                notes.warn(
                        Concern.UNSMOOTH,
                        "Unsmooth statistic: the ends fall on ranks that hold the "
                                + data.spec().label() + " in only " + Math.round(100 * (1 - misses))
                                + "% of all samples. Use the automatic interval.");
            }
        }
    }

    /** That the row of this value lies above the quantile; NaN if no row has it. Among ties it is the lowest. */
    private static double chanceAbove(double[] rising, double value, double share) {
        if (Double.isInfinite(value)) {
            return 0;
        }
        int below = SortedCounts.below(rising, value);
        return below < rising.length && rising[below] == value
                ? 1 - Beta.regularizedBeta(share, below + 1, rising.length - below)
                : Double.NaN;
    }

    /** For the basic interval, and the plain shifted test that it inverts. */
    public static void checkReflected(StatisticSpec spec, Notes notes) {
        if (spec.is(Statistic.Trait.QUANTILE)) {
            notes.warn(
                    Concern.UNSMOOTH,
                    "Unsmooth statistic: reflecting the replicates of the " + spec.label()
                            + " about the estimate makes"
                            + " an interval cover too little, and a test reject too often. Use the percentile or the studentized method.");
        }
    }

    /** For schemes that draw as many of the data's rows as there are. */
    public static void check(TermData data, Distribution replicates, Notes notes) {
        StatisticSpec spec = data.spec();
        double rows = Frequencies.fewest(data.values());
        if (spec.is(Statistic.Trait.EXTREME)) {
            warnOfExtreme(
                    spec.label(),
                    "Use the m-out-of-n or the subsampling scheme with the basic interval, and with rate 1 for bounded data.",
                    notes);
        } else if (spec.probability()
                .filter(share -> share != 0.5 && rows * Math.min(share, 1 - share) < FEWEST_ROWS_BEYOND)
                .isPresent()) {
            notes.warn(
                    Concern.UNSMOOTH,
                    "Unsmooth statistic: fewer than " + FEWEST_ROWS_BEYOND
                            + " rows lie beyond this quantile, too few to show its uncertainty. Use the automatic interval, or a quantile nearer the middle.");
        } else if (spec.probability().isEmpty()
                && !spec.isSmooth()
                && replicates.largestAtom() > Math.max(LARGEST_ATOM, 2 / Math.sqrt(rows))) {
            notes.warn(
                    Concern.TIES,
                    "Ties: the replicates of the " + spec.label()
                            + " pile up on a few values, so the result is rough. Use the sd.");
        }
        checkTies(data, Ties.MANY, notes);
    }

    public static void checkTies(TermData data, Ties ties, Notes notes) {
        Values values = data.values();
        data.spec()
                .probability()
                .filter(share ->
                        IntStream.range(0, values.samples()).anyMatch(sample -> ties.areAt(values.only(sample), share)))
                .ifPresent(
                        share -> notes.warn(
                                Concern.TIES,
                                "Ties: many rows share the value of the "
                                        + data.spec().label()
                                        + ", so this method misjudges its uncertainty. Use the bootstrap's automatic interval, or the mean."));
    }

    /** For the min or the max, under any scheme that keeps to the data's values. The remedy is a sentence. */
    public static void warnOfExtreme(String statistic, String remedy, Notes notes) {
        notes.warn(
                Concern.UNSMOOTH,
                "Unsmooth statistic: no resample passes the data's extreme, so this method fails for the " + statistic
                        + " at any sample size. " + remedy);
    }
}
