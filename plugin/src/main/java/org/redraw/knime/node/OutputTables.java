package org.redraw.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.redraw.engine.Output;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Turns the engine's tables into KNIME's. */
public final class OutputTables {
    private OutputTables() {}

    public static DataTableSpec spec(TableSpec spec) {
        return new DataTableSpec(spec.columns().stream()
                .map(column -> new DataColumnSpecCreator(column.name(), type(column.type())).createSpec())
                .toArray(DataColumnSpec[]::new));
    }

    public static DataTableSpec[] specs(Map<Output, TableSpec> outputs) {
        return outputs.values().stream().map(OutputTables::spec).toArray(DataTableSpec[]::new);
    }

    public static BufferedDataTable write(Table table, ExecutionContext context, Stage stage)
            throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(spec(table.spec()));
        List<Column> columns = table.columns();
        try {
            for (int row = 0; row < table.rowCount(); row++) {
                stage.reached(row, table.rowCount());
                List<DataCell> cells = new ArrayList<>(columns.size());
                for (Column column : columns) {
                    cells.add(cell(column, row));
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
