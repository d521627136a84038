package org.redraw.engine.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.sample.Units;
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
    public static Evidence of(TermData data) {
        return new Evidence(
                data.units(),
                data.values(),
                data.columns(),
                data.sample()::rowId,
                () -> Influence.byShortcut(data.estimate(), data.units())
                        .filter(Influence::isDefined)
                        .map(Influence::influences),
                data.spec().power(),
                data.columnsInRun(),
                data.timed());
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
