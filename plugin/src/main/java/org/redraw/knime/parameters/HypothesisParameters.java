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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.Analysis;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;

/** Adds the question of a test, and {@link HypothesisOptions}. */
public abstract class HypothesisParameters extends SampleParameters {
    @Widget(title = "Question", description = "What you want to test.")
    @Layout(Sections.Asked.class)
    @Persistor(QuestionControl.class)
    @WidgetReference(QuestionControl.class)
    TestQuestion question = TestQuestion.ONE_COLUMN;

    static final class QuestionControl extends QuestionSwitch<TestQuestion> {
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

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(QuestionSwitch.Previous.class)
    @ValueReference(QuestionSwitch.Previous.class)
    String previousQuestion = "";

    @Widget(
            title = "Value to test against",
            description =
                    "The null hypothesis: the value that the statistic, or the difference between the groups, has if nothing is going on.")
    @Layout(Sections.Level.class)
    @Persist(configKey = "null-value")
    @WidgetReference(NullValueControl.class)
    @TextInputWidget(placeholder = "0, or 1 for a ratio")
    String nullValue = "";

    static final class NullValueControl extends Control<String> {}

    @Widget(
            title = "Two-sided rule",
            description = "How a two-sided p-value is formed. The rules differ where the null distribution is skewed.")
    @Layout(Sections.Inference.Precision.class)
    @Persistor(TwoSidedControl.class)
    @WidgetReference(TwoSidedControl.class)
    TwoSidedRule twoSided = HypothesisOptions.TWO_SIDED.defaultValue();

    static final class TwoSidedControl extends ChoiceSwitch<TwoSidedRule> {
        TwoSidedControl() {
            super(HypothesisOptions.TWO_SIDED);
        }
    }

    @Widget(
            title = "Clusters",
            description =
                    "The column that names each row's cluster, such as the animal, the school or the batch. If a treatment was given to whole clusters, they and not their rows are the evidence.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(HypothesisOptions.CLUSTERS);
        }
    }

    static final class ClustersChoices extends CollectedColumn.Offers {
        ClustersChoices() {
            super(new ClustersControl(), ColumnTypes::isReadable);
        }
    }

    /** A test is read for its p-value, so the value that it tests takes the level's place at the top. How the rows were collected matters more than leaving groups out. */
    protected abstract static class TestDialog extends Dialog {
        protected TestDialog(Class<? extends HypothesisParameters> parameters, Analysis analysis) {
            super(parameters, analysis);
        }

        @Override
        protected final Set<Class<? extends Control<?>>> demoted() {
            return Set.of(LevelControl.class, Labels.Picked.class);
        }
    }
}
