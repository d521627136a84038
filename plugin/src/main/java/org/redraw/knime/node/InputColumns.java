package org.redraw.knime.node;

import java.util.List;
import java.util.function.UnaryOperator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/**
 * The columns that a node reads from a table, and how.
 *
 * @param keys collects the group columns' cells as the rows go by
 */
public record InputColumns(List<String> names, Reading reading, GroupKeys keys) {
    /** Columns whose cells no result repeats as its keys. */
    public InputColumns(List<String> names, Reading reading) {
        this(names, reading, GroupKeys.none());
    }

    /** Those of these columns that a table has. */
    public InputColumns within(DataTableSpec table) {
        return new InputColumns(
                names.stream().filter(name -> table.findColumnIndex(name) >= 0).toList(), reading, keys);
    }

    /** What the engine gets of a table before it has rows. */
    public Table withoutRows(DataTableSpec table) {
        return new Table(spec(table).columns().stream()
                .map(column -> ColumnLoader.of(column, 0, UnaryOperator.identity())
                        .finish()
                        .get())
                .toList());
    }

    /** What the engine gets of a table. */
    public TableSpec spec(DataTableSpec table) {
        return new TableSpec(table.stream()
                .filter(column -> names.contains(column.getName()))
                .map(reading::spec)
                .toList());
    }

    /** Leaves it to a plan whether they are loaded or streamed. */
    public TableRows rows(BufferedDataTable table, Stage stage) {
        return new TableRows(table, this, stage, TableRows.Detail.WITH_IDS);
    }

    /** Loads them and the row IDs, if they fit in memory. */
    public Table read(BufferedDataTable table, Stage stage) {
        try (TableRows rows = rows(table, stage)) {
            return rows.whole(new KnimeHost(stage));
        }
    }
}
