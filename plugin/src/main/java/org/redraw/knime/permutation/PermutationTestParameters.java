package org.redraw.knime.permutation;

import java.util.List;
import java.util.Optional;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.choice.Effort;
import org.redraw.engine.choice.PermutationScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedStatistic;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.SampleParameters;
import org.redraw.knime.parameters.StatisticControls;
import org.redraw.knime.parameters.TestQuestion;

@LoadDefaultsForAbsentFields
@Modification(PermutationTestParameters.Wiring.class)
final class PermutationTestParameters extends SampleParameters {
    static final class Wiring extends TestDialog {
        Wiring() {
            super(PermutationTestParameters.class, new PermutationTest());
        }
    }

    @Persistor(StatisticControls.Tested.class)
    @WidgetReference(StatisticControls.Tested.class)
    TestQuestion question = TestQuestion.ONE_COLUMN;

    @Persist(configKey = "columns")
    @WidgetReference(PermutedColumns.class)
    ColumnFilter columns = new ColumnFilter();

    @Widget(
            title = "Reference group",
            description =
                    "Each other group is compared with this one, such as the control. Without it, more than two groups are compared all at once, and the second of two in sorted order is the reference. The column <i>Term</i> shows the order.")
    @Persist(configKey = "reference")
    @WidgetReference(ReferenceControl.class)
    String reference = "";

    static final class ReferenceControl extends Labels.Baseline {
        /** One test of all groups serves better than tests against an arbitrary one. */
        @Override
        protected String withoutControl(List<String> labels) {
            return "";
        }
    }

    @Widget(
            title = "Statistic",
            description =
                    "What to compare. The list offers those that suit the question. One column and paired data take a mean, a sum, a median, a trimmed mean or the rank sum. For a column of categories, take <i>Chi-square</i>.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    @ChoicesProvider(StatisticControl.Offers.class)
    String statistic = Choices.word(PermutationOptions.STATISTIC);

    static final class StatisticControl extends GuessedStatistic.One {
        StatisticControl() {
            super(PermutationOptions.STATISTIC, TestQuestion.values());
        }

        @Override
        protected boolean suits(Choice statistic, Question question) {
            return question != TestQuestion.RELATION
                    || (statistic instanceof Statistic known
                            && (known.is(Statistic.Trait.ASSOCIATION) || known.is(Statistic.Trait.LABELS)));
        }

        @Override
        protected Optional<Choice> neededBy(ColumnGuess table, Question question) {
            boolean onlyCategories = table.measurements().isEmpty()
                    && !PermutedColumns.categories(table).isEmpty();
            return onlyCategories && question == TestQuestion.GROUPS
                    ? Optional.of(Statistic.CHI_SQUARE)
                    : Optional.empty();
        }

        static final class Offers extends Guess.Offers {}
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(PreviousStatistic.class)
    @ValueReference(PreviousStatistic.class)
    String previousStatistic = "";

    static final class PreviousStatistic extends Echo {
        PreviousStatistic() {
            super(StatisticControl.class);
        }
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Collected.INDEPENDENT, Collected.STRATA, Collected.CLUSTERS, Collected.SERIES, Collected.COUNTS);
        }
    }

    @Widget(title = "Scheme", description = "How the second column of a relation is moved against the first.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    @ValueProvider(SchemeFollows.class)
    String scheme = Choices.word(PermutationOptions.SCHEME);

    static final class SchemeFollows extends CollectedSwitch.Follower<String> {
        @Override
        protected String following(Collected collected) {
            return (collected == Collected.SERIES ? PermutationScheme.CIRCULAR_SHIFTS : PermutationScheme.AUTO).word();
        }
    }

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(PermutationOptions.SCHEME);
        }
    }

    @Widget(
            title = "Block length",
            description =
                    "The rows in a block. Without it, the length is chosen from the autocorrelations of the two series.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "block-length")
    @WidgetReference(BlockLengthControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String blockLength = "";

    static final class BlockLengthControl extends Control<String> {}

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

    @Persist(configKey = "null-value")
    @WidgetReference(StatisticControls.NullValue.class)
    String nullValue = "";

    @Persistor(StatisticControls.TwoSided.class)
    @WidgetReference(StatisticControls.TwoSided.class)
    TwoSidedRule twoSided = HypothesisOptions.TWO_SIDED.defaultValue();
}
