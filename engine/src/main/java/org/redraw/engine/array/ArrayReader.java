package org.redraw.engine.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.columns.Comparison;
import org.redraw.engine.columns.CompleteRows;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Group;
import org.redraw.engine.columns.Terms;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Reads arrays from a long or a wide table. */
final class ArrayReader {
    private final Table table;
    private final Optional<Factor> rowKey;
    private final Optional<Factor> columnKey;
    private final Optional<Factor> treatment;
    private final List<Column> keys;

    /**
     * The columns that lay out the arrays.
     *
     * @param row without it, each row of the table is one of the array
     * @param arrays for each array its value columns: one in a long table, and several in a wide one
     */
    record Layout(Optional<String> row, Optional<String> column, List<List<String>> arrays) {}

    ArrayReader(Table table, Layout layout, Optional<String> treatment) {
        Function<String, Factor> factor = name -> new Factor(table.column(name));
        this.table = table;
        this.rowKey = layout.row().map(factor);
        this.columnKey = layout.column().map(factor);
        this.treatment = treatment.map(factor);
        this.keys = Stream.concat(layout.row().stream(), layout.column().stream())
                .map(table::column)
                .toList();
    }

    /** The pairs of treatments to compare; none without a treatment column. */
    List<Comparison> comparisons(Settings settings) {
        return treatment
                .map(labels -> Comparison.of(labels, ArrayOptions.TREATMENT, settings, Comparison.Arity.TWO))
                .orElse(List.of());
    }

    /** Throws {@link UndefinedException} if there is nothing to analyse. */
    Observations read(Group group, List<String> valueColumns, Target target, Notes notes) {
        List<Integer> treatments = target instanceof TreatmentContrast contrast
                ? contrast.comparison().codes()
                : List.of();
        Formula formula = (target instanceof LibraryTarget library ? library : LibraryTarget.MEAN).formula();
        boolean wide = valueColumns.size() > 1;
        int[] rows = usableRows(group, wide ? List.of() : valueColumns, treatments, notes);
        IntStream.Builder tableRows = IntStream.builder();
        IntStream.Builder columnCodes = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int index = 0; index < valueColumns.size(); index++) {
            Column column = table.column(valueColumns.get(index));
            int[] filled =
                    Arrays.stream(rows).filter(row -> !column.isMissing(row)).toArray();
            // That one column of a wide table lacks a counted value is no cause for a warning.
            Arrays.stream(Terms.first(table, formula, column, filled, wide ? new Notes() : notes))
                    .forEach(values);
            for (int row : filled) {
                tableRows.add(row);
                columnCodes.add(columnKey.isPresent() ? columnKey.get().code(row) : index);
            }
        }
        int[] sources = tableRows.build().toArray();
        countMissing((long) rows.length * valueColumns.size(), sources.length, notes);
        boolean[] treated = new boolean[sources.length];
        for (int at = 0; !treatments.isEmpty() && at < sources.length; at++) {
            treated[at] = treatment.orElseThrow().code(sources[at]) == treatments.get(0);
        }
        int[] rowCodes = rowKey.map(key -> Arrays.stream(sources).map(key::code).toArray())
                .orElse(sources);
        return Observations.arrange(
                values.build().toArray(), rowCodes, columnCodes.build().toArray(), treated);
    }

    /** Rows under other treatments are none of a contrast's business, and are not counted as left out. */
    private int[] usableRows(Group group, List<String> valueColumns, List<Integer> treatments, Notes notes) {
        List<Column> needed = new ArrayList<>(keys);
        valueColumns.forEach(name -> needed.add(table.column(name)));
        if (treatments.isEmpty()) {
            return CompleteRows.of(group.rows(), needed, notes);
        }
        Factor labels = treatment.orElseThrow();
        needed.add(table.column(labels.name()));
        int[] candidates = Arrays.stream(group.rows())
                .filter(row -> labels.code(row) == Factor.MISSING || treatments.contains(labels.code(row)))
                .toArray();
        return CompleteRows.of(candidates, needed, notes);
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
