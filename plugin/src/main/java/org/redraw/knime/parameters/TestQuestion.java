package org.redraw.knime.parameters;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.widget.choices.Label;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.dialog.SavedValues;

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
            case GROUPS ->
                List.of(
                        Question.needs(StatisticOptions.SAMPLES, ColumnGuess::grouping),
                        Question.allows(StatisticOptions.WITH, table -> Optional.empty()));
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
        return switch (this) {
            case ONE_COLUMN, PAIRED ->
                !is(statistic, Statistic.Trait.TWO_COLUMNS) && !is(statistic, Statistic.Trait.LABELS);
            case GROUPS -> true;
            case RELATION -> is(statistic, Statistic.Trait.TWO_COLUMNS);
        };
    }

    private static boolean is(Choice statistic, Statistic.Trait trait) {
        return statistic instanceof Statistic known && known.is(trait);
    }

    /** The question that saved settings ask. */
    static TestQuestion askedBy(SavedValues saved) {
        boolean samples = saved.isSet(StatisticOptions.SAMPLES);
        if (hasTwoColumns(saved)) {
            return samples && !saved.predates(StatisticOptions.COMPARISONS) ? GROUPS : RELATION;
        }
        if (samples) {
            boolean labels = saved.has(PermutationOptions.STATISTIC, each -> is(each, Statistic.Trait.LABELS));
            return saved.isSet(HypothesisOptions.PAIRS) && !labels ? PAIRED : GROUPS;
        }
        return saved.isSet(StatisticOptions.WITH) && !saved.predates(HypothesisOptions.PAIRS) ? PAIRED : ONE_COLUMN;
    }

    /** All four nodes save their statistic under this key. */
    static boolean hasTwoColumns(SavedValues saved) {
        return saved.has(BootstrapOptions.STATISTIC, RELATION::offers);
    }
}
