package org.redraw.knime.permutation;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedStatistic;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.HypothesisParameters;
import org.redraw.knime.parameters.TestQuestion;

@LoadDefaultsForAbsentFields
@Modification(PermutationTestParameters.Wiring.class)
final class PermutationTestParameters extends HypothesisParameters {
    static final class Wiring extends TestDialog {
        Wiring() {
            super(PermutationTestParameters.class, new PermutationTest());
        }
    }

    @Widget(
            title = "Statistic",
            description =
                    "What to compare. The list offers those that suit the question. One column and paired data take a mean, a sum, a median, a trimmed mean or the rank sum.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    @ChoicesProvider(StatisticChoices.class)
    String statistic = Choices.word(PermutationOptions.STATISTIC);

    static final class StatisticControl extends GuessedStatistic.One {
        StatisticControl() {
            super(PermutationOptions.STATISTIC, TestQuestion.values());
        }
    }

    static final class StatisticChoices extends Guess.Offers {
        StatisticChoices() {
            super(new StatisticControl());
        }
    }

    @Widget(
            title = "Strata",
            description =
                    "Permute only within each value of this column, such as the block of an experiment or the centre of a trial.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends Control<String> {}

    @Widget(
            title = "Exact p-value",
            description =
                    "Whether to go through every arrangement instead of drawing the replicates at random. That is quick for up to a million arrangements of few rows.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(EnumerateControl.class)
    @WidgetReference(EnumerateControl.class)
    Effort enumerate = PermutationOptions.ENUMERATE.defaultValue();

    static final class EnumerateControl extends ChoiceSwitch<Effort> {
        EnumerateControl() {
            super(PermutationOptions.ENUMERATE);
        }
    }

    @Widget(
            title = "Interval for the shift",
            description =
                    "Whether to invert the test into a confidence interval. Over very many columns that takes long.")
    @Layout(Sections.Inference.Method.class)
    @Persistor(ShiftIntervalControl.class)
    @WidgetReference(ShiftIntervalControl.class)
    Effort shiftInterval = PermutationOptions.SHIFT_INTERVAL.defaultValue();

    static final class ShiftIntervalControl extends ChoiceSwitch<Effort> {
        ShiftIntervalControl() {
            super(PermutationOptions.SHIFT_INTERVAL);
        }
    }
}
