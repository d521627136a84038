package org.redraw.knime.twoway;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.widget.choices.Label;
import org.redraw.engine.option.TwoWayOptions;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Question;

/** How a table holds a two-way array. */
enum ArrayLayout implements Question {
    @Label(value = "Long", description = "One row for each value, with two keys, such as the item and the rater.")
    LONG,

    @Label(value = "Wide", description = "One column for each column of the array, such as for each rater.")
    WIDE;

    @Override
    public List<Role> roles() {
        return switch (this) {
            case LONG ->
                List.of(
                        Question.needs(TwoWayOptions.ROW, ColumnGuess::firstKey),
                        Question.needs(TwoWayOptions.COLUMN, ColumnGuess::secondKey));
            case WIDE -> List.of(Question.allows(TwoWayOptions.ROW, table -> Optional.empty()));
        };
    }
}
