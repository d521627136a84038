package org.redraw.cli.write;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.redraw.cli.FormulaGuard;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Writes a table as CSV: the same in every locale, and with numbers that read back exactly. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private Csv() {}

    public static void write(Table table, Appendable out) throws IOException {
        List<Column> columns = table.columns();
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < columns.size(); column++) {
            FORMAT.print(FormulaGuard.apply(columns.get(column).name()), line, column == 0);
        }
        out.append(line.append('\n'));
        for (int row = 0; row < table.rowCount(); row++) {
            line.setLength(0);
            for (int column = 0; column < columns.size(); column++) {
                FORMAT.print(cell(columns.get(column), row), line, column == 0);
            }
            out.append(line.append('\n'));
        }
    }

    private static @Nullable String cell(Column column, int row) {
        if (column.isMissing(row)) {
            return null;
        }
        return column.spec().type().isNumeric() ? column.text(row) : FormulaGuard.apply(column.text(row));
    }
}
