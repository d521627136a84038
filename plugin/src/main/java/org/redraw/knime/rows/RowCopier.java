package org.redraw.knime.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.resample.Origin;
import org.redraw.engine.resample.Resampler;
import org.redraw.engine.resample.RowMap;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.node.OutputTables;

/** Writes resamples of one table, with any cells that say where each row came from. */
public final class RowCopier {
    private final BufferedDataTable table;
    private final BitSet moving = new BitSet();
    private final List<Origin> origins;
    private final ExecutionContext context;
    private final Optional<ColumnSpec> reweighed;

    /**
     * Where rows go, and under which name.
     *
     * @param suffix for a row's ID, given which occurrence of the row it is; 0 for a row that is left out
     * @param marks cells to put between the table's own and the origins
     */
    public record Target(BufferedDataContainer container, IntFunction<String> suffix, List<DataCell> marks) {}

    public RowCopier(BufferedDataTable table, Resampler resampler, List<Origin> origins, ExecutionContext context) {
        this.table = table;
        this.origins = origins;
        this.context = context;
        this.reweighed = resampler.reweighed();
        resampler
                .movingColumns()
                .forEach(name -> moving.set(table.getDataTableSpec().findColumnIndex(name)));
    }

    /** The table's own columns as they are, but for one that is written anew, and then some of the engine's. */
    public static DataTableSpec spec(DataTableSpec input, Optional<ColumnSpec> rewritten, List<ColumnSpec> appended) {
        Stream<DataColumnSpec> own = input.stream()
                .flatMap(column -> rewritten
                        .filter(anew -> anew.name().equals(column.getName()))
                        .map(anew -> OutputTables.spec(new TableSpec(List.of(anew))).stream())
                        .orElseGet(() -> Stream.of(column)));
        return new DataTableSpec(Stream.concat(own, OutputTables.spec(new TableSpec(appended)).stream())
                .toArray(DataColumnSpec[]::new));
    }

    /** A cell of a column of counts or weights. */
    public static DataCell cell(ColumnSpec column, double amount) {
        return column.type() == ColumnType.INTEGER ? new LongCell(Math.round(amount)) : new DoubleCell(amount);
    }

    public void writeResample(RowMap map, Target target) throws CanceledExecutionException {
        try (RowCursor staying = RowCursor.over(table, map.rows(), column -> !moving.get(column), context);
                RowCursor donors =
                        RowCursor.over(table, moving.isEmpty() ? new int[0] : map.donors(), moving::get, context)) {
            for (int place = 0; place < map.rows().length; place++) {
                int at = place;
                RowCursor donor = moving.isEmpty() ? staying : donors;
                staying.moveTo(place);
                donor.moveTo(place);
                write(
                        staying,
                        donor,
                        map.occurrence(place),
                        map.amount(map.rows()[place]),
                        origin -> origin.copy(map, at),
                        target);
            }
        }
    }

    public void writeLeftOut(RowMap map, Target target) throws CanceledExecutionException {
        int[] rows = map.leftOut();
        try (RowCursor cursor = RowCursor.over(table, rows, column -> true, context)) {
            for (int place = 0; place < rows.length; place++) {
                cursor.moveTo(place);
                write(cursor, cursor, 0, 0, origin -> 0, target);
            }
        }
    }

    private void write(
            RowCursor staying,
            RowCursor donor,
            int occurrence,
            double amount,
            ToIntFunction<Origin> copy,
            Target target)
            throws CanceledExecutionException {
        context.checkCanceled();
        int width = table.getDataTableSpec().getNumColumns();
        List<DataCell> cells = new ArrayList<>(width + target.marks().size() + origins.size());
        for (int column = 0; column < width; column++) {
            cells.add((moving.get(column) ? donor : staying).cell(column));
        }
        reweighed.ifPresent(
                column -> cells.set(table.getDataTableSpec().findColumnIndex(column.name()), cell(column, amount)));
        cells.addAll(target.marks());
        for (Origin origin : origins) {
            cells.add(
                    switch (origin) {
                        case ROW_ID -> new StringCell(staying.id());
                        case DONOR_ID -> new StringCell(donor.id());
                        case COPY, COLUMN_COPY -> new LongCell(copy.applyAsInt(origin));
                    });
        }
        target.container()
                .addRowToTable(new DefaultRow(staying.id() + target.suffix().apply(occurrence), cells));
    }
}
