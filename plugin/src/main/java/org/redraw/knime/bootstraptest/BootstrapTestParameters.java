package org.redraw.knime.bootstraptest;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.bootstraptest.BootstrapTest;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.TestForm;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedStatistic;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.StatisticControls;
import org.redraw.knime.parameters.SurveyParameters;
import org.redraw.knime.parameters.TestQuestion;

@LoadDefaultsForAbsentFields
@Modification(BootstrapTestParameters.Wiring.class)
final class BootstrapTestParameters extends SurveyParameters {
    static final class Wiring extends TestDialog {
        Wiring() {
            super(BootstrapTestParameters.class, new BootstrapTest());
        }
    }

    @Persistor(StatisticControls.Tested.class)
    @WidgetReference(StatisticControls.Tested.class)
    TestQuestion question = TestQuestion.ONE_COLUMN;

    @Persist(configKey = "columns")
    @WidgetReference(StatisticControls.Columns.class)
    ColumnFilter columns = new ColumnFilter();

    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    String reference = "";

    @Widget(title = "Statistic", description = "What to test. The list offers those that suit the question.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    @ChoicesProvider(StatisticControl.Offers.class)
    String statistic = Choices.word(BootstrapTestOptions.STATISTIC);

    static final class StatisticControl extends GuessedStatistic.One {
        StatisticControl() {
            super(BootstrapTestOptions.STATISTIC, TestQuestion.values());
        }

        static final class Offers extends Guess.Offers {}
    }

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Collected.INDEPENDENT, Collected.STRATA, Collected.CLUSTERS, Collected.COUNTS, Collected.SURVEY);
        }
    }

    @Widget(title = "Scheme", description = "How two groups are made to obey the null hypothesis.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    NullScheme scheme = BootstrapTestOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<NullScheme> {
        SchemeControl() {
            super(BootstrapTestOptions.SCHEME);
        }
    }

    @Widget(title = "Form of the statistic", description = "What is compared between the data and the resamples.")
    @Layout(Sections.Inference.Method.class)
    @Persistor(FormControl.class)
    @WidgetReference(FormControl.class)
    TestForm form = BootstrapTestOptions.FORM.defaultValue();

    static final class FormControl extends ChoiceSwitch<TestForm> {
        FormControl() {
            super(BootstrapTestOptions.FORM);
        }
    }

    @Persist(configKey = "inner-replicates")
    @WidgetReference(InferenceControls.InnerReplicates.class)
    int innerReplicates = BootstrapTestOptions.INNER_REPLICATES.defaultValue();

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);

    @Persist(configKey = "null-value")
    @WidgetReference(StatisticControls.NullValue.class)
    String nullValue = "";

    @Persistor(StatisticControls.TwoSided.class)
    @WidgetReference(StatisticControls.TwoSided.class)
    TwoSidedRule twoSided = HypothesisOptions.TWO_SIDED.defaultValue();
}
