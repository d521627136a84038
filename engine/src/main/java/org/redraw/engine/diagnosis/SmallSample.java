package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** Too few units to stand for their population. */
public final class SmallSample {
    private static final int FEWEST_UNITS = 20;
    private static final int FEWEST_EVENTS = 10;
    private static final int SMALLEST_MEAN_STRATUM = 10;

    private SmallSample() {}

    public static void check(TermData data, Notes notes) {
        Units units = data.units();
        if (!units.areRows()) {
            checkClusters(units, notes);
        } else {
            checkRows(
                    data.spec(),
                    units.smallestSample(),
                    () -> rarestEvent(data.sample().values()),
                    notes);
        }
        checkStrata(units, notes);
    }

    /** For an interval that takes a fitted family's parameters as known. */
    public static void checkFitted(TermData data, Notes notes) {
        if (data.units().smallestSample() < FEWEST_UNITS) {
            notes.warn("Small sample: a family fitted to fewer than " + FEWEST_UNITS + " rows is itself uncertain, so"
                    + " this interval tends to cover too little. The studentized interval allows for that.");
        }
    }

    /** For a statistic of which nothing is known. */
    public static void check(Units units, Notes notes) {
        check(units, "row", notes);
    }

    /** The same where the units are something other than rows. */
    public static void check(Units units, String unit, Notes notes) {
        if (!units.areRows()) {
            checkClusters(units, notes);
        } else if (units.smallestSample() < FEWEST_UNITS) {
            notes.warn("Small sample: with fewer than " + FEWEST_UNITS + " " + unit
                    + "s, resampling tends to understate the" + " uncertainty.");
        }
        checkStrata(units, notes);
    }

    private static void checkStrata(Units units, Notes notes) {
        if (units.cells() > units.samples() && units.count() < SMALLEST_MEAN_STRATUM * units.cells()) {
            notes.warn("Small strata: resampling loses one " + (units.areRows() ? "row" : "cluster") + "'s variation in"
                    + " each, so the standard error is only about "
                    + Math.round(100 * Math.sqrt(1 - (double) units.cells() / units.count()))
                    + "% of the truth. Merge similar strata.");
        }
    }

    /** The part of the check that needs only counts. */
    public static void checkRows(StatisticSpec spec, long smallestSample, DoubleSupplier rarestEvent, Notes notes) {
        if (spec.isAdditive() && rarestEvent.getAsDouble() < FEWEST_EVENTS) {
            notes.warn(
                    "Small sample: one of the two outcomes occurs fewer than " + FEWEST_EVENTS + " times, so intervals"
                            + " may cover too little. Use an exact binomial interval, or a permutation test for two samples.");
        } else if (smallestSample < spec.reliableRows()) {
            notes.warn("Small sample: with fewer than " + spec.reliableRows() + " rows in a sample, resampling tends to"
                    + " understate this statistic's uncertainty. The studentized bootstrap suffers least, or the"
                    + " parametric one if the family is right.");
        }
    }

    /** Unequal clusters count as fewer, by Kish's effective size. */
    private static void checkClusters(Units units, Notes notes) {
        if (IntStream.range(0, units.samples()).anyMatch(sample -> units.effectiveCount(sample) < FEWEST_UNITS)) {
            notes.warn("Small sample: the data weigh as much as fewer than " + FEWEST_UNITS + " equal clusters, so"
                    + " intervals may cover too little. The studentized bootstrap suffers least.");
        }
    }

    /** For data of zeros and ones, the count of the rarer in any sample. */
    private static double rarestEvent(Values values) {
        if (!Arrays.stream(values.x()).allMatch(value -> value == 0 || value == 1)) {
            return Double.POSITIVE_INFINITY;
        }
        double rarest = Double.POSITIVE_INFINITY;
        for (int part = 0; part < values.samples(); part++) {
            double ones = Arrays.stream(values.x(), values.start(part), values.end(part))
                    .sum();
            rarest = Math.min(rarest, Math.min(ones, values.sampleSize(part) - ones));
        }
        return rarest;
    }
}
