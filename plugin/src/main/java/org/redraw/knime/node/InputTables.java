package org.redraw.knime.node;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.dialog.ColumnTypes;

/** Turns KNIME's tables into the engine's. */
public final class InputTables {
    private InputTables() {}

    /** A column that cannot be read appears as text, so that {@link #requireReadable} can say what is wrong with it. */
    public static TableSpec spec(DataTableSpec spec) {
        return new TableSpec(spec.stream()
                .map(column -> new ColumnSpec(column.getName(), typeOf(column)))
                .toList());
    }

    public static void requireReadable(DataTableSpec spec, List<String> names) {
        for (String name : names) {
            if (!ColumnTypes.isReadable(spec.getColumnSpec(spec.findColumnIndex(name)))) {
                throw new InputException(
                        "Column '" + name + "' holds neither numbers nor text. Convert it, or choose another column.");
            }
        }
    }

    /** The engine calls every column text that has no numbers. This names such a column as KNIME's user knows it. */
    static String inKnimesWords(String complaint, DataTableSpec spec) {
        String reworded = complaint;
        for (DataColumnSpec column : spec.stream().toList()) {
            String name = "'" + column.getName() + "' ";
            if (ColumnTypes.isBoolean(column)) {
                reworded = reworded.replace(name + "is text", name + "is Boolean");
            } else if (!ColumnTypes.isReadable(column)) {
                reworded = reworded.replace(name + "is text", name + "holds neither numbers nor text");
            }
        }
        return reworded;
    }

    /** Loads the named columns and the row IDs, if they fit in memory. */
    public static Table read(BufferedDataTable table, List<String> names, Stage stage) {
        return whole(rows(table, names, stage), stage);
    }

    /** Leaves it to a plan whether they are loaded or streamed. */
    public static TableRows rows(BufferedDataTable table, List<String> names, Stage stage) {
        return new TableRows(table, names, stage, TableRows.Detail.WITH_IDS);
    }

    /** Loads columns of labels in little memory. */
    public static Table readKeys(BufferedDataTable table, List<String> names, Stage stage) {
        return whole(new TableRows(table, names, stage, TableRows.Detail.KEYS), stage);
    }

    private static Table whole(TableRows source, Stage stage) {
        try (source) {
            return source.whole(new KnimeHost(stage));
        }
    }

    /** Plans an analysis for a table whose columns it can read. */
    public static Plan plan(Analysis analysis, DataTableSpec input, Settings settings) {
        Plan plan = analysis.plan(spec(input), settings);
        requireReadable(input, plan.inputColumns());
        return plan;
    }

    static ColumnType typeOf(DataColumnSpec column) {
        return ColumnTypes.of(column).orElse(ColumnType.TEXT);
    }
}
