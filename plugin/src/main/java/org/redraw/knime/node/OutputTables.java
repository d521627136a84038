package org.redraw.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Turns the engine's tables into KNIME's. */
public final class OutputTables {
    private OutputTables() {}

    /** A column as KNIME gets it. */
    record Cells(DataColumnSpec spec, IntFunction<DataCell> inRow) {}

    public static DataTableSpec spec(TableSpec spec) {
        return new DataTableSpec(spec.columns().stream().map(OutputTables::spec).toArray(DataColumnSpec[]::new));
    }

    private static DataColumnSpec spec(ColumnSpec column) {
        return new DataColumnSpecCreator(column.name(), type(column.type())).createSpec();
    }

    /** For rows whose IDs are unique by construction. It spares KNIME's search for duplicates, which sorts them all. */
    public static BufferedDataContainer uncheckedContainer(DataTableSpec spec, ExecutionContext context) {
        return context.createDataContainer(
                spec,
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    }

    static List<Cells> cells(Table table) {
        return table.columns().stream()
                .map(column -> new Cells(spec(column.spec()), row -> cell(column, row)))
                .toList();
    }

    static BufferedDataTable write(Table table, ExecutionContext context, Stage stage)
            throws CanceledExecutionException {
        return write(table, cells(table), context, stage);
    }

    /** Writes the table's rows with the given columns in place of its own. */
    static BufferedDataTable write(Table table, List<Cells> columns, ExecutionContext context, Stage stage)
            throws CanceledExecutionException {
        BufferedDataContainer container = uncheckedContainer(
                new DataTableSpec(columns.stream().map(Cells::spec).toArray(DataColumnSpec[]::new)), context);
        try {
            for (int row = 0; row < table.rowCount(); row++) {
                stage.reached(row, table.rowCount());
                List<DataCell> cells = new ArrayList<>(columns.size());
                for (Cells column : columns) {
                    cells.add(column.inRow().apply(row));
                }
                container.addRowToTable(new DefaultRow(table.rowId(row), cells));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private static DataType type(ColumnType type) {
        return switch (type) {
            case NUMBER -> DoubleCell.TYPE;
            case INTEGER -> LongCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }

    private static DataCell cell(Column column, int row) {
        if (column.isMissing(row)) {
            return DataType.getMissingCell();
        }
        return switch (column.spec().type()) {
            case NUMBER -> new DoubleCell(column.number(row));
            case INTEGER -> new LongCell(((IntegerColumn) column).integer(row));
            case TEXT -> new StringCell(column.text(row));
        };
    }
}
