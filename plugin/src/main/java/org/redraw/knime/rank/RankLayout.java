package org.redraw.knime.rank;

import java.util.List;
import org.knime.node.parameters.widget.choices.Label;
import org.redraw.engine.option.RankOptions;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Question;

/** How a table holds the items to rank. */
enum RankLayout implements Question {
    @Label(value = "Long", description = "Many rows for each item, such as the pupils of schools.")
    LONG,

    @Label(value = "Wide", description = "One column for each item, such as genes or models.")
    WIDE,

    @Label(
            value = "Estimates",
            description = "One row for each item, with a published estimate and its standard error.")
    ESTIMATES,

    @Label(value = "Counts", description = "One row for each item, with its successes and trials.")
    COUNTS;

    @Override
    public List<Role> roles() {
        return switch (this) {
            case LONG ->
                List.of(
                        Question.needs(RankOptions.ITEM, ColumnGuess::firstKey),
                        Question.needs(RankOptions.VALUE, ColumnGuess::firstMeasurement));
            case WIDE -> List.of();
            case ESTIMATES ->
                List.of(
                        Question.allows(RankOptions.ITEM, ColumnGuess::firstKey),
                        Question.needs(RankOptions.ESTIMATE, ColumnGuess::estimate),
                        Question.needs(RankOptions.STD_ERROR, ColumnGuess::stdError),
                        Question.allows(RankOptions.SIZE, ColumnGuess::trials));
            case COUNTS ->
                List.of(
                        Question.allows(RankOptions.ITEM, ColumnGuess::firstKey),
                        Question.needs(RankOptions.SUCCESSES, ColumnGuess::successes),
                        Question.needs(RankOptions.TRIALS, ColumnGuess::trials));
        };
    }
}
