package org.redraw.engine.view;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.Table;

/**
 * A column of a summary as people read it, on the page and in a terminal.
 *
 * @param cells rounded where they are results; empty where they are missing
 */
public record DisplayColumn(String name, Role role, List<String> cells) {
    /** What a column is to the reader. */
    public enum Role {
        /** Text that says what was analysed, and how. */
        LABEL,
        /** A count, a seed or a level, which is never rounded. */
        EXACT,
        RESULT,
        NOTES
    }

    /** The summary's columns, without those that are empty throughout. */
    public static List<DisplayColumn> of(Table summary) {
        List<Rounding> estimateScales = IntStream.range(0, summary.rowCount())
                .mapToObj(row -> Rounding.among(
                        number(summary, "Std. Error", row),
                        number(summary, "Estimate", row),
                        number(summary, "Lower", row),
                        number(summary, "Upper", row)))
                .toList();
        return summary.columns().stream()
                .map(column -> of(column, estimateScales))
                .filter(column -> !column.cells().stream().allMatch(String::isEmpty))
                .toList();
    }

    private static DisplayColumn of(Column column, List<Rounding> estimateScales) {
        Role role = role(column);
        IntFunction<String> cell = role == Role.RESULT
                ? row -> rounding(column.name(), estimateScales.get(row)).format(column.number(row))
                : column::text;
        return new DisplayColumn(
                column.name(),
                role,
                IntStream.range(0, column.size()).mapToObj(cell).toList());
    }

    private static Role role(Column column) {
        if (column.spec().type() == ColumnType.TEXT) {
            return column.name().equals("Notes") ? Role.NOTES : Role.LABEL;
        }
        return column.spec().type() == ColumnType.INTEGER || column.name().equals("Level") ? Role.EXACT : Role.RESULT;
    }

    private static Rounding rounding(String name, Rounding estimateScale) {
        if (name.contains("P-Value")) {
            return Rounding.probability();
        }
        boolean onEstimateScale = name.endsWith("Estimate") || name.equals("Lower") || name.equals("Upper");
        return onEstimateScale ? estimateScale : Rounding.plain();
    }

    private static double number(Table summary, String name, int row) {
        return summary.spec().find(name).isPresent() ? summary.column(name).number(row) : Double.NaN;
    }
}
