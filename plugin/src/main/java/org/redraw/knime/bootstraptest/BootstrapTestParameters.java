package org.redraw.knime.bootstraptest;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.bootstraptest.BootstrapTest;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.TestForm;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedStatistic;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.HypothesisParameters;
import org.redraw.knime.parameters.TestQuestion;

@LoadDefaultsForAbsentFields
@Modification(BootstrapTestParameters.Wiring.class)
final class BootstrapTestParameters extends HypothesisParameters {
    static final class Wiring extends TestDialog {
        Wiring() {
            super(BootstrapTestParameters.class, new BootstrapTest());
        }
    }

    @Widget(title = "Statistic", description = "What to test. The list offers those that suit the question.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    @ChoicesProvider(StatisticChoices.class)
    String statistic = Choices.word(BootstrapTestOptions.STATISTIC);

    static final class StatisticControl extends GuessedStatistic.One {
        StatisticControl() {
            super(BootstrapTestOptions.STATISTIC, TestQuestion.values());
        }
    }

    static final class StatisticChoices extends Guess.Offers {
        StatisticChoices() {
            super(new StatisticControl());
        }
    }

    @Widget(title = CollectedSwitch.TITLE, description = CollectedSwitch.DESCRIPTION)
    @Layout(Sections.Collection.Answer.class)
    @Persistor(How.class)
    @ValueReference(CollectedSwitch.Answer.class)
    @ChoicesProvider(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Collected.INDEPENDENT, Collected.STRATA, Collected.CLUSTERS, Collected.COUNTS, Collected.SURVEY);
        }
    }

    @Widget(
            title = "Strata",
            description =
                    "The column whose values each had a fixed number of rows or clusters drawn. Each is resampled apart.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(StrataChoices.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends CollectedColumn {
        StrataControl() {
            super(BootstrapTestOptions.STRATA);
        }
    }

    static final class StrataChoices extends CollectedColumn.Offers {
        StrataChoices() {
            super(new StrataControl(), ColumnTypes::isReadable);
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

    @Widget(
            title = "Inner replicates",
            description =
                    "To studentize a statistic that is based on order or ranks, this many resamples are drawn from each resample. The run takes that many times longer.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "inner-replicates")
    @WidgetReference(InnerReplicatesControl.class)
    int innerReplicates = BootstrapTestOptions.INNER_REPLICATES.defaultValue();

    static final class InnerReplicatesControl extends Control<Integer> {}

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the one that matches the test, which also replaces any that is not valid here, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(IntervalOptions.INTERVAL);
        }
    }
}
