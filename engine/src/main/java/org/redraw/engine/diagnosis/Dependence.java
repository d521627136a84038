package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.BlockLength;

/** Rows that resemble their neighbours. */
public final class Dependence {
    private static final int FEWEST_PAIRS = 19;
    /** The chance that independent rows raise this warning in any of the columns of a run. */
    private static final double FALSE_ALARMS = 0.001;

    private Dependence() {}

    /** Looks at the lag-1 autocorrelation of ranks within cells. A table sorted by the values has no order to look at. */
    public static void check(TermData data, Notes notes) {
        Units units = data.units();
        List<double[]> columns = data.columns();
        if (!units.areRows() || columns.stream().anyMatch(column -> isSorted(column, units))) {
            return;
        }
        double critical = -Normal.quantile(FALSE_ALARMS / 2 / data.columnsInRun());
        if (columns.stream().anyMatch(column -> Math.abs(score(column, units)) > critical)) {
            notes.warn("Dependence: neighbouring rows are correlated. Unless that comes from sorting, this method"
                    + " misjudges the uncertainty. Use the bootstrap's block schemes for a time series, or its cluster"
                    + " scheme for batches.");
        }
    }

    private static boolean isSorted(double[] column, Units units) {
        return IntStream.range(0, units.cells()).allMatch(cell -> {
            int from = units.start(cell) + 1;
            return IntStream.range(from, units.end(cell)).allMatch(row -> column[row] >= column[row - 1])
                    || IntStream.range(from, units.end(cell)).allMatch(row -> column[row] <= column[row - 1]);
        });
    }

    private static double score(double[] column, Units units) {
        double sum = 0;
        int pairs = 0;
        for (int cell = 0; cell < units.cells(); cell++) {
            double[] ranks = Ordering.midRanks(Arrays.copyOfRange(column, units.start(cell), units.end(cell)));
            double correlation = BlockLength.autocorrelations(ranks).applyAsDouble(1);
            if (!Double.isNaN(correlation)) {
                // Under independence the correlation averages -1 / n.
                sum += ranks.length * correlation + 1;
                pairs += ranks.length - 1;
            }
        }
        return pairs < FEWEST_PAIRS ? 0 : sum / Math.sqrt(pairs);
    }
}
