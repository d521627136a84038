package org.redraw.knime.parameters;

import java.util.Set;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.Analysis;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.WidenedColumn;

/** Adds the groups to compare, and the design that every analysis of samples takes. */
public abstract class SampleParameters extends StatisticParameters {
    @Persistor(Echo.Unsaved.class)
    @ValueProvider(QuestionSwitch.Previous.class)
    @ValueReference(QuestionSwitch.Previous.class)
    String previousQuestion = "";

    @Widget(
            title = "Group column",
            description =
                    "The column that says which group a row belongs to, such as the treatment. For paired data with one row for each measurement, the column that says which of the two it is, such as before or after; for paired data in two columns, none.")
    @Layout(Sections.Roles.class)
    @Persistor(SamplesControl.class)
    @WidgetReference(SamplesControl.class)
    @ChoicesProvider(SamplesControl.Offers.class)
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

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Second column",
            description =
                    "For a statistic of two columns, the other variable, the denominator or the weights. For paired data, the column to subtract.")
    @Layout(Sections.Roles.class)
    @Persistor(WithControl.class)
    @WidgetReference(WithControl.class)
    @ChoicesProvider(WithControl.Offers.class)
    String with = Choices.NO_COLUMN;

    static final class WithControl extends WidenedColumn {
        WithControl() {
            super(StatisticOptions.WITH, TestQuestion.values());
        }

        @Override
        protected boolean wasHidden(SavedValues saved) {
            return saved.predates(HypothesisOptions.PAIRS) && !TestQuestion.hasTwoColumns(saved);
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Pair ID",
            description = "The column that matches each row to its partner in the other group, such as a patient's ID.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "pairs")
    @WidgetReference(PairsControl.class)
    @ChoicesProvider(PairsControl.Offers.class)
    String pairs = Choices.NO_COLUMN;

    static final class PairsControl extends GuessedColumn {
        PairsControl() {
            super(HypothesisOptions.PAIRS, ColumnTypes::isReadable, TestQuestion.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Groups to compare",
            description = "Only these groups and the reference group are used. With none chosen, all groups.")
    @Layout(Sections.Rows.class)
    @Persistor(Labels.Picked.class)
    @WidgetReference(Labels.Picked.class)
    @ChoicesProvider(Labels.PickedChoices.class)
    String[] labels = {};

    @Persist(configKey = "value")
    @WidgetReference(StatisticControls.ValueToCount.class)
    String value = "";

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

    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    @Persist(configKey = "counts")
    @WidgetReference(DesignControls.Counts.class)
    String counts = Choices.NO_COLUMN;

    @Persist(configKey = "order-by")
    @WidgetReference(DesignControls.OrderBy.class)
    String orderBy = Choices.NO_COLUMN;

    @Persist(configKey = "clusters")
    @WidgetReference(DesignControls.Clusters.class)
    String clusters = Choices.NO_COLUMN;

    @Persist(configKey = "strata")
    @WidgetReference(DesignControls.Strata.class)
    String strata = Choices.NO_COLUMN;

    /** A test is read for its p-value, so the value that it tests takes the level's place at the top. */
    protected abstract static class TestDialog extends Dialog {
        protected TestDialog(Class<? extends SampleParameters> parameters, Analysis analysis) {
            super(parameters, analysis);
        }

        @Override
        protected final Set<Class<? extends Control<?>>> demoted() {
            return Set.of(LevelControl.class);
        }
    }
}
