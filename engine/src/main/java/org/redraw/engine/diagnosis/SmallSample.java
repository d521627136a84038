package org.redraw.engine.diagnosis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.inference.Accuracy;
import org.redraw.engine.inference.Events;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;

/** Too few units to stand for their population. */
public final class SmallSample {
    private static final int FEWEST_UNITS = 20;

    /** On fewer normal rows, an interval that takes its standard error as known covers less than 0.93. */
    private static final int FEWEST_IN_ONE_SAMPLE = 30;

    private static final int FEWEST_FOR_A_QUANTILE = 10;
    private static final int FEWEST_TO_STUDENTIZE = 5;

    private static final int SMALLEST_MEAN_STRATUM = 10;

    /** Statistics that need this many rows rest on higher moments, which studentizing does not rescue. */
    private static final int OF_SHAPES = 100;

    private SmallSample() {}

    /** For a statistic of which nothing is known. The noun names a unit that is no cluster. */
    public static void check(Units units, String noun, Notes notes) {
        if (fewest(units) < FEWEST_UNITS) {
            warn(
                    FEWEST_UNITS,
                    units.areRows() ? noun : "equal " + units.noun(),
                    "Collect more data, or use Bootstrap's automatic interval if it has the statistic.",
                    notes);
        }
        checkStrata(units, notes);
    }

    static void check(Units units, String unit, Optional<StatisticSpec> statistic, Accuracy accuracy, Notes notes) {
        checkCount(
                fewest(units),
                (units.areRows() ? "" : "equal ") + unit,
                needed(statistic, units.samples(), accuracy),
                accuracy,
                notes);
    }

    /** For a pass that keeps only counts. */
    public static void checkSums(
            StatisticSpec spec, double fewestUnits, String unit, double rarestEvent, Accuracy accuracy, Notes notes) {
        if (accuracy != Accuracy.EXACT && !(spec.isAdditive() && checkEvents(rarestEvent, notes))) {
            checkCount(fewestUnits, unit, needed(Optional.of(spec), 1, accuracy), accuracy, notes);
        }
    }

    /** Unequal clusters count as fewer. */
    private static double fewest(Units units) {
        if (units.survey().isPresent()) {
            return Math.min(units.designDegrees() + 1, units.effectiveCount(0));
        }
        return units.areRows()
                ? units.smallestSample()
                : IntStream.range(0, units.samples())
                        .mapToDouble(units::effectiveCount)
                        .min()
                        .orElseThrow();
    }

    private static int needed(Optional<StatisticSpec> statistic, int samples, Accuracy accuracy) {
        boolean quantile = statistic.flatMap(StatisticSpec::probability).isPresent();
        int reliable = quantile
                ? FEWEST_FOR_A_QUANTILE
                : statistic.map(StatisticSpec::reliableRows).orElse(FEWEST_UNITS);
        boolean averages = statistic.map(spec -> spec.power() <= 1).orElse(true);
        return switch (accuracy) {
            case PLAIN, CORRECTED -> samples == 1 && !quantile ? Math.max(reliable, FEWEST_IN_ONE_SAMPLE) : reliable;
            case STUDENT -> averages ? Math.min(reliable, FEWEST_TO_STUDENTIZE) : reliable;
            case STUDENTIZED, EXACT -> reliable < OF_SHAPES ? Math.min(reliable, FEWEST_TO_STUDENTIZE) : reliable;
        };
    }

    private static void checkCount(double count, String noun, int needed, Accuracy accuracy, Notes notes) {
        if (count < needed) {
            warn(
                    needed,
                    noun,
                    accuracy == Accuracy.STUDENTIZED
                            ? "Collect more data."
                            : "Use the automatic interval, or collect more data.",
                    notes);
        }
    }

    /** The noun is singular, and the remedy a sentence. */
    public static void warn(int needed, String noun, String remedy, Notes notes) {
        notes.warn(
                Concern.SMALL_SAMPLE,
                "Small sample: with fewer than " + needed + " " + noun
                        + "s, this method tends to understate the uncertainty. " + remedy);
    }

    private static void checkStrata(Units units, Notes notes) {
        double count = IntStream.range(0, units.cells())
                .mapToDouble(cell -> (double) units.total(cell))
                .sum();
        if (units.cells() > units.samples()
                && units.survey().isEmpty()
                && count < SMALLEST_MEAN_STRATUM * units.cells()) {
            notes.warn(
                    Concern.THIN_STRATA,
                    "Small strata: resampling loses one " + (units.areRows() ? "row" : "cluster")
                            + "'s variation in each, so the standard error is only about "
                            + Math.round(100 * Math.sqrt(1 - units.cells() / count))
                            + "% of the truth. Merge similar strata.");
        }
    }

    /** Takes the count of the rarer of two outcomes, and returns whether it has warned. */
    static boolean checkEvents(double rarest, Notes notes) {
        if (rarest < Events.FEWEST) {
            warnOfEvents("Use the automatic interval, or the permutation test.", notes);
        }
        return rarest < Events.FEWEST;
    }

    /** The remedy is a sentence. */
    public static void warnOfEvents(String remedy, Notes notes) {
        notes.warn(
                Concern.RARE_EVENTS,
                "Rare events: one of the two outcomes occurs fewer than " + Events.FEWEST
                        + " times, so this method tends to understate the uncertainty. " + remedy);
    }
}
