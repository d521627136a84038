package org.redraw.knime.node;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.dialog.ColumnTypes;

/** Turns KNIME's tables into the engine's. */
public final class InputTables {
    private InputTables() {}

    /** For drawing rows, which needs labels only. */
    public static TableSpec spec(DataTableSpec spec) {
        return Reading.DURATIONS_AS_LABELS.spec(spec);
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
            } else if (ColumnTypes.isDateOrTime(column) && reworded.contains(name + "is text")) {
                reworded = reworded.replace(name + "is text", name + "holds dates or times")
                        + " The node Date&Time Difference gives the time since a starting point.";
            } else if (!ColumnTypes.isReadable(column)) {
                reworded = reworded.replace(name + "is text", name + "holds neither numbers nor text");
            }
        }
        return reworded;
    }

    /** Loads columns of labels in little memory. */
    public static Table readKeys(BufferedDataTable table, List<String> names, Stage stage) {
        InputColumns columns = new InputColumns(names, Reading.DURATIONS_AS_LABELS);
        try (TableRows rows = new TableRows(table, columns, stage, TableRows.Detail.KEYS)) {
            return rows.whole(new KnimeHost(stage));
        }
    }
}
