package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.WidenedColumn;

/** Adds the rest of {@link StatisticOptions}: the columns, and the groups to compare. */
public abstract class SampleParameters extends StatisticParameters {
    @Widget(
            title = "Columns",
            description =
                    "The measurements. Each included column is analysed apart, unless it has another role in this dialog. Text and Boolean columns serve for the statistics <i>Proportion</i>, <i>Cramér's V</i> and <i>Chi-square</i>, and with two values, such as true and false, for paired data.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "columns")
    @WidgetReference(ColumnsControl.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    static final class ColumnsControl extends GuessedFilter {
        ColumnsControl() {
            super(ColumnGuess::mainMeasurement);
        }
    }

    @Widget(
            title = "Group column",
            description =
                    "The column that says which group a row belongs to, such as the treatment. For paired data with one row for each measurement, the column that says which of the two it is, such as before or after; for paired data in two columns, none.")
    @Layout(Sections.Roles.class)
    @Persistor(SamplesControl.class)
    @WidgetReference(SamplesControl.class)
    @ChoicesProvider(SamplesChoices.class)
    String samples = Choices.NO_COLUMN;

    static final class SamplesControl extends WidenedColumn {
        SamplesControl() {
            super(StatisticOptions.SAMPLES, TestQuestion.values());
        }

        @Override
        protected boolean wasHidden(SavedValues saved) {
            return saved.predates(StatisticOptions.COMPARISONS) && TestQuestion.hasTwoColumns(saved);
        }

        @Override
        protected Class<Labels.Source> reference() {
            return Labels.Source.class;
        }
    }

    static final class SamplesChoices extends Guess.Offers {
        SamplesChoices() {
            super(new SamplesControl());
        }
    }

    @Widget(
            title = "Second column",
            description =
                    "For a statistic of two columns, the other variable, the denominator or the weights. For paired data, the column to subtract.")
    @Layout(Sections.Roles.class)
    @Persistor(WithControl.class)
    @WidgetReference(WithControl.class)
    @ChoicesProvider(WithChoices.class)
    String with = Choices.NO_COLUMN;

    static final class WithControl extends WidenedColumn {
        WithControl() {
            super(StatisticOptions.WITH, TestQuestion.values());
        }

        @Override
        protected boolean wasHidden(SavedValues saved) {
            return saved.predates(HypothesisOptions.PAIRS) && !TestQuestion.hasTwoColumns(saved);
        }
    }

    static final class WithChoices extends Guess.Offers {
        WithChoices() {
            super(new WithControl());
        }
    }

    @Widget(
            title = "Pair ID",
            description = "The column that matches each row to its partner in the other group, such as a patient's ID.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "pairs")
    @WidgetReference(PairsControl.class)
    @ChoicesProvider(PairsChoices.class)
    String pairs = Choices.NO_COLUMN;

    static final class PairsControl extends GuessedColumn {
        PairsControl() {
            super(HypothesisOptions.PAIRS, ColumnTypes::isReadable, TestQuestion.values());
        }
    }

    static final class PairsChoices extends Guess.Offers {
        PairsChoices() {
            super(new PairsControl());
        }
    }

    @Widget(
            title = "Groups to compare",
            description = "Only these groups and the reference are used. With none chosen, all groups.")
    @Layout(Sections.Labels.class)
    @Persistor(Labels.Picked.class)
    @WidgetReference(Labels.Picked.class)
    @ChoicesProvider(Labels.PickedChoices.class)
    String[] labels = {};

    @Widget(
            title = "Reference group",
            description =
                    "Each other group is compared with this one, such as the control. Without it, the second of two groups in sorted order is the reference; <i>Permutation Test</i> compares more than two all at once. The column <i>Term</i> shows the order.")
    @Layout(Sections.Labels.class)
    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    @ChoicesProvider(Labels.BaselineChoices.class)
    String reference = "";

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(Labels.PreviousSource.class)
    @ValueReference(Labels.PreviousSource.class)
    String previousLabelSource = "";

    @Widget(
            title = "Value to count",
            description =
                    "The proportion is the share of rows that have this value. For a Boolean column, write <i>true</i> or <i>false</i>.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "value")
    @WidgetReference(ValueControl.class)
    String value = "";

    static final class ValueControl extends Control<String> {}

    @Widget(title = "Comparisons", description = "Which of several groups are compared.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "comparisons")
    @WidgetReference(ComparisonsControl.class)
    String comparisons = Choices.word(StatisticOptions.COMPARISONS);

    static final class ComparisonsControl extends ChoiceList<String> {
        ComparisonsControl() {
            super(StatisticOptions.COMPARISONS);
        }
    }

    @Widget(
            title = "Compare by",
            description =
                    "How two groups are set against each other. The last three go with the statistic <i>Mean</i>, and the odds ratio also with <i>Proportion</i>.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "contrast")
    @WidgetReference(ContrastControl.class)
    String contrast = Choices.word(StatisticOptions.CONTRAST);

    static final class ContrastControl extends ChoiceList<String> {
        ContrastControl() {
            super(StatisticOptions.CONTRAST);
        }
    }

    @Widget(
            title = "Direction",
            description =
                    "Whether only one direction matters, for tests and intervals alike. Choose before you look at the data.")
    @Layout(Sections.Inference.Direction.class)
    @Persistor(AlternativeControl.class)
    @WidgetReference(AlternativeControl.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    static final class AlternativeControl extends ChoiceSwitch<Alternative> {
        AlternativeControl() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }
}
