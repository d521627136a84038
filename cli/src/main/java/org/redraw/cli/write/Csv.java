package org.redraw.cli.write;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.redraw.cli.FormulaGuard;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** Writes a table as CSV, with numbers that read back exactly. No form depends on the locale. */
public enum Csv {
    PLAIN(',', '.'),
    /** Without a byte-order mark, Excel takes UTF-8 for the system's code page. */
    EXCEL_POINT(',', '.'),
    /** Where Excel has a decimal comma, it splits at semicolons. */
    EXCEL_COMMA(';', ',');

    private final char separator;
    private final char decimalMark;

    Csv(char separator, char decimalMark) {
        this.separator = separator;
        this.decimalMark = decimalMark;
    }

    public void write(Table table, Appendable out) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        CSVFormat quoting = format.builder().setQuoteMode(QuoteMode.ALL).get();
        List<Column> columns = table.columns();
        StringBuilder line = new StringBuilder(this == PLAIN ? "" : "\ufeff");
        for (int row = -1; row < table.rowCount(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                String cell = cell(columns.get(column), row);
                boolean splits = cell != null && (cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0);
                (splits ? quoting : format).print(cell, line, column == 0);
            }
            out.append(line.append('\n'));
            line.setLength(0);
        }
    }

    /** Row -1 is the header. */
    private @Nullable String cell(Column column, int row) {
        if (row < 0) {
            return guarded(column.name());
        }
        if (column.isMissing(row)) {
            return null;
        }
        return column.spec().type().isNumeric()
                ? column.text(row).replace('.', decimalMark)
                : guarded(column.text(row));
    }

    private String guarded(String text) {
        String inert = FormulaGuard.apply(text);
        return this == PLAIN ? inert : ConversionGuard.apply(inert);
    }
}
