package org.redraw.engine.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.Estimated;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.Values;

/**
 * What the checks see of one result, whatever its statistic or model.
 *
 * @param layout which rows form each sample
 * @param series a number for each row: the columns that a statistic averages, or the rows' influences on a model's term
 * @param influences each unit's part in the estimate's error; empty where finding that would take too long
 * @param power the highest power of the series that the estimate averages; 0 if their size hardly matters to it
 * @param looks how many results of the run get the same checks, and so the chance to raise a false alarm
 * @param timed whether the table looks like a time series, whose drift and steps are no sign of sorting
 */
public record Evidence(
        Units units,
        Values layout,
        List<double[]> series,
        IntFunction<String> rowIds,
        Supplier<Optional<double[]>> influences,
        int power,
        int looks,
        boolean timed) {
    private static final int MOST_REPEATED = 5000;

    static Evidence of(TermData data, Estimated known) {
        return new Evidence(
                data.units(),
                data.values(),
                data.columns(),
                data.sample()::rowId,
                () -> known.influence().filter(Influence::isDefined).flatMap(Influence::partsOfSkew),
                data.spec().power(),
                data.columnsInRun(),
                data.timed());
    }

    /** With counted rows repeated, or in proportion where that would be too many, for a check that reads single values. */
    Evidence repeated() {
        if (layout.counts().isEmpty()) {
            return this;
        }
        IntStream.Builder picked = IntStream.builder();
        int[] starts = new int[layout.samples() + 1];
        for (int sample = 0; sample < layout.samples(); sample++) {
            double total = Frequencies.count(layout, sample, any -> true);
            double step = Math.max(1, total / Math.max(MOST_REPEATED, 2.0 * layout.sampleSize(sample)));
            Ordering order = new Ordering(series.get(0), layout.start(sample), layout.end(sample));
            double reached = 0;
            int count = 0;
            for (int rank = 0; rank < layout.sampleSize(sample); rank++) {
                reached += Frequencies.of(layout, order.row(rank));
                for (; (count + 0.5) * step < reached; count++) {
                    picked.add(order.row(rank));
                }
            }
            starts[sample + 1] = starts[sample] + count;
        }
        int[] rows = picked.build().toArray();
        List<double[]> columns =
                series.stream().map(column -> Vectors.pick(column, rows)).toList();
        return new Evidence(
                units,
                new Values(columns.get(0), Vectors.ones(rows.length), starts),
                columns,
                position -> rowIds.apply(rows[position]),
                influences,
                power,
                looks,
                timed);
    }

    /** For an estimate whose error is, to first order, the sum of these parts of its rows. */
    public static Evidence ofInfluences(
            Units units, double[] byRow, IntFunction<String> rowIds, int looks, boolean timed) {
        return new Evidence(
                units,
                Values.of(byRow),
                List.of(byRow),
                rowIds,
                () -> Optional.of(units.sums(row -> byRow[row])),
                1,
                looks,
                timed);
    }
}
