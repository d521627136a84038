package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.BlockLength;

/** Rows that resemble their neighbours, beyond what sorting the table would explain. */
public final class Dependence {
    static final String BLOCKS_OR_CLUSTERS =
            "Use the bootstrap's block schemes for a time series, or its cluster scheme for batches.";

    private static final int FEWEST_PAIRS = 19;

    /** The chance that independent rows raise this warning in any result of a run. */
    private static final double FALSE_ALARMS = 0.005;

    /** A smaller correlation of neighbours makes a standard error a tenth too small at most. */
    private static final double HARMLESS = 0.1;

    /** A table that is sorted within groups falls back only where a group starts. */
    private static final double SORTED_SHARE = 0.9;

    /** Sorting explains a correlation only if hardly any is left, in standard errors. */
    private static final double UNEXPLAINED = 1.7;

    private Dependence() {}

    /** Looks at the correlation of neighbouring ranks within cells. The sample tells what the rows' order means, if it is known. */
    static void check(Evidence evidence, Optional<Sample> sample, String remedy, Notes notes) {
        Units units = evidence.units();
        // Counted observations have no order.
        if (!units.areRows()
                || units.haveCopies()
                || sample.filter(Sample::isCounted).isPresent()) {
            return;
        }
        boolean ofTime = sample.flatMap(Sample::order).isPresent();
        checkNeighbours(evidence, evidence.series(), ofTime, remedy, notes);
        sample.flatMap(Panel::of).ifPresent(panel -> {
            checkNeighbours(
                    evidence,
                    evidence.series().stream()
                            .map(series -> Vectors.pick(series, panel.tableOrder()))
                            .toList(),
                    false,
                    remedy,
                    notes);
            for (double[] series : evidence.series()) {
                double[] ranks = centredRanks(units, series);
                if (areCorrelated(
                        IntStream.range(0, units.cells())
                                .mapToObj(cell -> panel.sumsByTime(cell, ranks))
                                .toList(),
                        critical(evidence))) {
                    warn(remedy, notes);
                }
            }
            checkSharedTimes(evidence, panel, remedy, notes);
        });
    }

    static void checkSharedTimes(Evidence evidence, Panel panel, String remedy, Notes notes) {
        if (evidence.series().stream()
                .anyMatch(series -> panel.haveSharedShocks(centredRanks(evidence.units(), series)))) {
            notes.warn(
                    Concern.DEPENDENCE,
                    "Dependence: the strata are high and low at the same times, but are resampled apart, so this method understates the uncertainty. "
                            + remedy);
        }
    }

    /** In the order of a time, a drift is no sign of sorting. */
    private static void checkNeighbours(
            Evidence evidence, List<double[]> all, boolean ofTime, String remedy, Notes notes) {
        if (!ofTime && all.stream().anyMatch(Dependence::isSorted)) {
            return;
        }
        for (double[] series : all) {
            List<double[]> ranks = evidence.units().byCell(series).stream()
                    .map(Ordering::midRanks)
                    .toList();
            if (!areCorrelated(ranks, critical(evidence))) {
                continue;
            }
            if (evidence.timed()
                    || ofTime
                    || areCorrelated(ranks.stream().map(SortingPattern::removed).toList(), UNEXPLAINED)) {
                warn(remedy, notes);
            } else {
                notes.remark(
                        "The values drift or step along the rows, as in a sorted table. If the order is that of time or of batches, the rows are not independent.");
            }
        }
    }

    private static void warn(String remedy, Notes notes) {
        notes.warn(
                Concern.DEPENDENCE,
                "Dependence: neighbouring rows are correlated, so this method understates the uncertainty. " + remedy);
    }

    private static double critical(Evidence evidence) {
        return -Normal.quantile(
                FALSE_ALARMS / evidence.looks() / evidence.series().size());
    }

    private static double[] centredRanks(Units units, double[] series) {
        return units.byCell(series).stream()
                .flatMapToDouble(
                        cell -> Arrays.stream(Ordering.midRanks(cell)).map(rank -> rank / (cell.length + 1) - 0.5))
                .toArray();
    }

    /** Whether nearly every step from one row to the next goes the same way. */
    static boolean isSorted(double[] series) {
        long up = IntStream.range(1, series.length)
                .filter(row -> series[row] > series[row - 1])
                .count();
        long down = IntStream.range(1, series.length)
                .filter(row -> series[row] < series[row - 1])
                .count();
        return Math.max(up, down) >= SORTED_SHARE * (double) (up + down);
    }

    private static boolean areCorrelated(List<double[]> cells, double critical) {
        double sum = 0;
        int pairs = 0;
        for (double[] cell : cells) {
            double correlation = BlockLength.autocorrelations(cell).applyAsDouble(1);
            if (!Double.isNaN(correlation)) {
                // Under independence the correlation averages -1 / n.
                sum += cell.length * correlation + 1;
                pairs += cell.length - 1;
            }
        }
        return pairs >= FEWEST_PAIRS && sum > critical * Math.sqrt(pairs) && sum > HARMLESS * pairs;
    }
}
