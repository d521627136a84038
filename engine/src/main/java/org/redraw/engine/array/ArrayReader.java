package org.redraw.engine.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Comparison;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads arrays from a long or a wide table. */
final class ArrayReader {
    private final Table table;
    private final SampleDesign design;

    /**
     * The columns that lay out the arrays.
     *
     * @param row without it, each row of the table is one of the array
     * @param arrays for each array its value columns: one in a long table, and several in a wide one
     */
    record Layout(Optional<String> row, Optional<String> column, List<List<String>> arrays) {}

    ArrayReader(Table table, Layout layout, Optional<String> treatment) {
        this.table = table;
        this.design = new SampleDesign(
                table,
                DesignColumns.NONE
                        .with(Role.CLUSTERS, layout.row())
                        .with(Role.CROSSED, layout.column())
                        .with(Role.SAMPLES, treatment));
    }

    /** The pairs of treatments to compare; none without a treatment column. */
    List<Comparison> comparisons(Settings settings) {
        return design.factor(Role.SAMPLES)
                .map(labels -> Comparison.of(labels, ArrayOptions.TREATMENT, settings, Comparison.Arity.TWO))
                .orElse(List.of());
    }

    /** Throws {@link UndefinedException} if there is nothing to analyse. */
    Observations read(Group group, List<String> valueColumns, ArrayEstimand target, Notes notes) {
        Comparison treatments = target instanceof TreatmentContrast contrast ? contrast.comparison() : Comparison.NONE;
        Optional<Factor> columnKey = design.factor(Role.CROSSED);
        StatisticSpec spec = (target instanceof ColumnStatistic library ? library : ColumnStatistic.MEAN).spec();
        boolean wide = valueColumns.size() > 1;
        int[] rows = design.rows(group, treatments, wide ? List.of() : valueColumns, notes);
        IntStream.Builder tableRows = IntStream.builder();
        IntStream.Builder columnCodes = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int index = 0; index < valueColumns.size(); index++) {
            Column column = table.column(valueColumns.get(index));
            int[] filled =
                    Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray();
            double[] numbers = Measurements.first(table, spec, column, filled);
            // That one column of a wide table lacks a counted value is no cause for a warning.
            Measurements.warnIfAbsent(spec, () -> !wide && Vectors.largest(numbers) == 0, notes);
            Arrays.stream(numbers).forEach(values);
            for (int row : filled) {
                tableRows.add(row);
                columnCodes.add(columnKey.isPresent() ? columnKey.get().code(row) : index);
            }
        }
        int[] sources = tableRows.build().toArray();
        countMissing((long) rows.length * valueColumns.size(), sources.length, notes);
        boolean[] treated = new boolean[sources.length];
        for (int at = 0; !treatments.codes().isEmpty() && at < sources.length; at++) {
            treated[at] = design.factor(Role.SAMPLES).orElseThrow().code(sources[at])
                    == treatments.codes().get(0);
        }
        int[] rowCodes = design.factor(Role.CLUSTERS)
                .map(key -> Arrays.stream(sources).map(key::code).toArray())
                .orElse(sources);
        int[] columns = columnCodes.build().toArray();
        return Observations.arrange(
                values.build().toArray(),
                rowCodes,
                columns,
                treated,
                at -> table.rowId(sources[at]) + (wide ? " in " + valueColumns.get(columns[at]) : ""));
    }

    private static void countMissing(long cells, int filled, Notes notes) {
        if (filled == 0) {
            throw new UndefinedException("Every value is missing.");
        }
        if (filled < cells) {
            notes.remark("Left out " + Notes.count(cells - filled, "missing value") + " of " + cells + ".");
        }
    }
}
