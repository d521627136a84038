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
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedStatistic;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.QuestionSwitch;
import org.redraw.knime.dialog.SavedValues;
import org.redraw.knime.dialog.Sections;

/** Adds the question and the statistics of the bootstrap and the jackknife. */
public abstract class EstimateParameters extends SurveyParameters {
    @Widget(title = "Question", description = "What you want to know.")
    @Layout(Sections.Asked.class)
    @Persistor(QuestionControl.class)
    @WidgetReference(QuestionControl.class)
    EstimateQuestion question = EstimateQuestion.ONE_COLUMN;

    static final class QuestionControl extends QuestionSwitch<EstimateQuestion> {
        @Override
        protected EstimateQuestion askedBy(SavedValues saved) {
            TestQuestion asked = TestQuestion.askedBy(saved);
            if (asked != TestQuestion.GROUPS || !saved.has(JackknifeOptions.SCHEME, JackknifeScheme.DELETE_D::equals)) {
                return EstimateQuestion.valueOf(asked.name());
            }
            // That scheme compares no independent groups, so their column is hidden.
            if (TestQuestion.hasTwoColumns(saved)) {
                return EstimateQuestion.RELATION;
            }
            return saved.isSet(StatisticOptions.WITH) && !saved.predates(HypothesisOptions.PAIRS)
                    ? EstimateQuestion.PAIRED
                    : EstimateQuestion.ONE_COLUMN;
        }

        @Override
        protected EstimateQuestion opening(ColumnGuess table) {
            return EstimateQuestion.ONE_COLUMN;
        }
    }

    @Persist(configKey = "columns")
    @WidgetReference(StatisticControls.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    String reference = "";

    @Widget(title = "Statistics", description = "What to estimate. The list offers those that suit the question.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    @ChoicesProvider(StatisticControl.Offers.class)
    String[] statistic = Choices.words(BootstrapOptions.STATISTIC);

    static final class StatisticControl extends GuessedStatistic.Several {
        StatisticControl() {
            super(BootstrapOptions.STATISTIC, EstimateQuestion.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(StatisticEcho.class)
    @ValueReference(StatisticEcho.class)
    String statisticEcho = "";

    static final class StatisticEcho extends Echo {
        StatisticEcho() {
            super(StatisticControl.class);
        }
    }
}
