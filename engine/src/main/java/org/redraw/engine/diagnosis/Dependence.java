package org.redraw.engine.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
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

    /** What is known of the rows' order. */
    enum Order {
        /** It may be that of time, or of any sorting. */
        OF_TABLE,
        /** A column gives it, so that a drift is no sign of sorting. */
        OF_TIME,
        /** Counted observations have none. */
        NONE;

        static Order of(Sample sample) {
            return sample.isCounted() ? NONE : sample.order().isPresent() ? OF_TIME : OF_TABLE;
        }
    }

    private Dependence() {}

    /** Looks at the correlation of neighbouring ranks within cells. */
    static void check(Evidence evidence, Order order, String remedy, Notes notes) {
        Units units = evidence.units();
        boolean sorted = order == Order.OF_TABLE && evidence.series().stream().anyMatch(Dependence::isSorted);
        if (!units.areRows() || units.haveCopies() || order == Order.NONE || sorted) {
            return;
        }
        double critical = -Normal.quantile(
                FALSE_ALARMS / evidence.looks() / evidence.series().size());
        for (double[] series : evidence.series()) {
            List<double[]> ranks =
                    units.byCell(series).stream().map(Ordering::midRanks).toList();
            if (!areCorrelated(ranks, critical)) {
                continue;
            }
            if (evidence.timed()
                    || order == Order.OF_TIME
                    || areCorrelated(ranks.stream().map(SortingPattern::removed).toList(), UNEXPLAINED)) {
                notes.warn(
                        Concern.DEPENDENCE,
                        "Dependence: neighbouring rows are correlated, so this method understates the uncertainty. "
                                + remedy);
            } else {
                notes.remark(
                        "The values drift or step along the rows, as in a sorted table. If the order is that of time or of batches, the rows are not independent.");
            }
        }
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
