package org.redraw.engine.view;

import java.util.List;
import java.util.stream.Collectors;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;

/**
 * One row of the summary. A column that the analysis lacks reads as missing.
 *
 * @param keys the compact summary's columns for the group
 * @param answers its other columns, which come before those of the glossed one
 */
record SummaryRow(List<Column> keys, Table answers, Table glossed, int index) {
    double number(ColumnSpec column) {
        return has(column) ? column(column).number(index) : Double.NaN;
    }

    String text(ColumnSpec column) {
        return has(column) ? column(column).text(index) : "";
    }

    boolean isFilled(ColumnSpec column) {
        return has(column) && !column(column).isMissing(index);
    }

    boolean has(ColumnSpec column) {
        return isAnswer(column) || glossed.spec().find(column.name()).isPresent();
    }

    boolean isAnswer(ColumnSpec column) {
        return answers.spec().find(column.name()).isPresent();
    }

    private Column column(ColumnSpec column) {
        return (isAnswer(column) ? answers : glossed).column(column.name());
    }

    boolean hasLimits() {
        return isFilled(Fields.LOWER) && isFilled(Fields.UPPER);
    }

    /** What is estimated, to follow "the". */
    String phrase() {
        return isFilled(Gloss.PHRASE)
                ? text(Gloss.PHRASE)
                : text(Fields.STATISTIC) + " of " + Heading.quoted(text(Fields.TERM));
    }

    /** The group with its columns' names, "site north, dose 2"; empty if the table is not grouped. */
    String group() {
        if (keys.size() == 1 && keys.get(0).spec().equals(Fields.GROUP)) {
            return text(Fields.GROUP);
        }
        return keys.stream()
                .map(key -> key.name() + " " + DisplayColumn.keyText(key, index))
                .collect(Collectors.joining(", "));
    }

    /** Whether both rows are of one group. Their labels would not tell. */
    boolean sharesGroupWith(SummaryRow other) {
        return keys.stream()
                .allMatch(key -> key.isMissing(index) == key.isMissing(other.index)
                        && key.text(index).equals(key.text(other.index)));
    }
}
