package org.redraw.knime.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.sort.BufferedDataTableSorter;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.knime.node.OutputTables;

/** Reads a table's rows in a given order, with repeats. It holds one row at a time. */
final class RowCursor implements AutoCloseable {
    private final CloseableRowIterator rows;
    private final IntUnaryOperator rowAt;
    private final Function<DataRow, String> ids;
    private final Runnable cleanUp;
    private int reached = -1;
    private @Nullable DataRow current;

    private RowCursor(
            CloseableRowIterator rows, IntUnaryOperator rowAt, Function<DataRow, String> ids, Runnable cleanUp) {
        this.rows = rows;
        this.rowAt = rowAt;
        this.ids = ids;
        this.cleanUp = cleanUp;
    }

    /**
     * A rising order takes one pass. Any other goes through KNIME's sorter, which spills to disk when memory is short.
     *
     * @param wanted the columns that will be read
     */
    static RowCursor over(BufferedDataTable table, int[] order, IntPredicate wanted, ExecutionContext context)
            throws CanceledExecutionException {
        if (IntStream.range(1, order.length).allMatch(place -> order[place - 1] <= order[place])) {
            return rising(table, place -> order[place], wanted);
        }
        int width = table.getDataTableSpec().getNumColumns();
        BufferedDataTable placed = withPlaces(table, order, wanted, context);
        Comparator<DataRow> byPlace =
                Comparator.comparingLong(row -> ((LongValue) row.getCell(width + 1)).getLongValue());
        return new RowCursor(
                new BufferedDataTableSorter(placed, byPlace).sortedIterator(context.createSilentSubExecutionContext(0)),
                place -> place,
                row -> ((StringValue) row.getCell(width)).getStringValue(),
                () -> context.clearTable(placed));
    }

    private static RowCursor rising(BufferedDataTable table, IntUnaryOperator rowAt, IntPredicate wanted) {
        int[] columns = IntStream.range(0, table.getDataTableSpec().getNumColumns())
                .filter(wanted)
                .toArray();
        return new RowCursor(
                table.filter(TableFilter.materializeCols(columns)).iterator(),
                rowAt,
                row -> row.getKey().getString(),
                () -> {});
    }

    /** The drawn rows in the table's order, each with its ID and its place in the resample. */
    private static BufferedDataTable withPlaces(
            BufferedDataTable table, int[] order, IntPredicate wanted, ExecutionContext context)
            throws CanceledExecutionException {
        long[] pairs = new long[order.length];
        Arrays.setAll(pairs, place -> (long) order[place] << Integer.SIZE | place);
        Arrays.sort(pairs);
        DataTableSpec spec = table.getDataTableSpec();
        List<DataType> types = Stream.concat(
                        spec.stream().map(DataColumnSpec::getType), Stream.of(StringCell.TYPE, LongCell.TYPE))
                .toList();
        BufferedDataContainer placed = OutputTables.uncheckedContainer(
                new DataTableSpec(IntStream.range(0, types.size())
                        .mapToObj(column -> new DataColumnSpecCreator("c" + column, types.get(column)).createSpec())
                        .toArray(DataColumnSpec[]::new)),
                context);
        try (RowCursor source = rising(table, index -> (int) (pairs[index] >> Integer.SIZE), wanted)) {
            for (int index = 0; index < pairs.length; index++) {
                context.checkCanceled();
                source.moveTo(index);
                List<DataCell> cells = new ArrayList<>(types.size());
                for (int column = 0; column < spec.getNumColumns(); column++) {
                    cells.add(wanted.test(column) ? source.cell(column) : DataType.getMissingCell());
                }
                cells.add(new StringCell(source.id()));
                cells.add(new LongCell((int) pairs[index]));
                placed.addRowToTable(new DefaultRow("Row" + index, cells));
            }
        } finally {
            placed.close();
        }
        return placed.getTable();
    }

    /** Places have to rise. */
    void moveTo(int place) {
        for (int row = rowAt.applyAsInt(place); reached < row; reached++) {
            current = rows.next();
        }
    }

    String id() {
        return ids.apply(Objects.requireNonNull(current));
    }

    DataCell cell(int column) {
        return Objects.requireNonNull(current).getCell(column);
    }

    @Override
    public void close() {
        rows.close();
        cleanUp.run();
    }
}
