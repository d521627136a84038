package org.redraw.knime.parameters;

import java.util.List;
import org.knime.node.parameters.widget.choices.Label;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Question;

/** What a test of measurements can be asked. */
public enum TestQuestion implements Question {
    @Label(value = "One column", description = "Does a column's mean, or another statistic, differ from a given value?")
    ONE_COLUMN,

    @Label(value = "Compare groups", description = "Do groups of rows differ, such as a treatment and a control?")
    GROUPS,

    @Label(
            value = "Paired",
            description =
                    "Do two measurements of the same subjects differ, such as before and after? They may be in two columns, or in two rows with a pair ID.")
    PAIRED,

    @Label(value = "Relation", description = "Are two columns related?")
    RELATION;

    @Override
    public List<Role> roles() {
        return switch (this) {
            case ONE_COLUMN -> List.of();
            case GROUPS -> List.of(Question.needs(StatisticOptions.SAMPLES, ColumnGuess::grouping));
            // With a group column the dialog shows the pair ID, and without one the second column.
            case PAIRED ->
                List.of(
                        Question.allows(
                                StatisticOptions.SAMPLES,
                                table -> table.grouping()
                                        .filter(any -> table.secondMeasurement().isEmpty())),
                        Question.needs(HypothesisOptions.PAIRS, ColumnGuess::identifier),
                        Question.needs(StatisticOptions.WITH, ColumnGuess::secondMeasurement));
            case RELATION -> List.of(Question.needs(StatisticOptions.WITH, ColumnGuess::secondMeasurement));
        };
    }

    @Override
    public boolean offers(Choice statistic) {
        boolean takesTwo = statistic instanceof Statistic known && known.is(Statistic.Trait.TWO_COLUMNS);
        return takesTwo == (this == RELATION);
    }
}
