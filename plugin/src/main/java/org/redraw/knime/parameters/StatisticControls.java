package org.redraw.knime.parameters;

import java.util.List;
import java.util.function.Function;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Shared;

/** The controls that say what is estimated or tested, in several nodes. */
public final class StatisticControls {
    private StatisticControls() {}

    @Shared(title = "Question", description = "What you want to test.", place = Sections.Asked.class)
    public static final class Tested extends QuestionSwitch<TestQuestion> {
        @Override
        protected TestQuestion askedBy(SavedValues saved) {
            return TestQuestion.askedBy(saved);
        }

        @Override
        protected TestQuestion opening(ColumnGuess table) {
            // Nobody wants a column tested against 0 without asking for it.
            return TestQuestion.GROUPS;
        }
    }

    @Shared(
            title = "Columns",
            description =
                    "The measurements. Each included column is analysed apart, unless it has another role in this dialog. Text and Boolean columns serve for the statistics <i>Proportion</i>, <i>Cramér's V</i> and <i>Chi-square</i>, and with two values, such as true and false, for paired data.",
            place = Sections.Columns.class,
            choices = Choices.Columns.class)
    public static class Columns extends GuessedFilter {
        Columns() {
            this(ColumnGuess::mainMeasurement);
        }

        protected Columns(Function<ColumnGuess, List<String>> guess) {
            super(guess);
        }
    }

    @Shared(
            title = "Value columns",
            description =
                    "The measurements. Each included column is analysed apart, unless it has another role in this dialog. Text and Boolean columns serve only for the statistic <i>Proportion</i>.",
            place = Sections.Columns.class,
            choices = Choices.Columns.class)
    public static final class ArrayValues extends GuessedFilter {
        ArrayValues() {
            super(ColumnGuess::mainMeasurement);
        }
    }

    @Shared(
            title = "Value to count",
            description =
                    "The proportion is the share of rows that have this value. For a Boolean column, write <i>true</i> or <i>false</i>.",
            place = Sections.Details.class)
    public static final class ValueToCount extends Control<String> {}

    @Shared(
            title = "Value to test against",
            description =
                    "The null hypothesis: the value that the statistic, or the difference between the groups, has if nothing is going on.",
            place = Sections.Level.class,
            placeholder = "0, or 1 for a ratio")
    public static final class NullValue extends Control<String> {}

    @Shared(
            title = "Two-sided rule",
            description = "How a two-sided p-value is formed. The rules differ where the null distribution is skewed.",
            place = Sections.Inference.Precision.class)
    public static final class TwoSided extends ChoiceSwitch<TwoSidedRule> {
        TwoSided() {
            super(HypothesisOptions.TWO_SIDED);
        }
    }
}
