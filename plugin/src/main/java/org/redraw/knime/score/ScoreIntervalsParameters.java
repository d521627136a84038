package org.redraw.knime.score;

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
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.score.ScoreIntervals;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedColumn;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.PredictionGuess;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.RunParameters;

@LoadDefaultsForAbsentFields
@Modification(ScoreIntervalsParameters.Wiring.class)
final class ScoreIntervalsParameters extends RunParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(ScoreIntervalsParameters.class, new ScoreIntervals());
        }
    }

    @Widget(title = "Truth", description = "The column with each row's true class or number.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "truth")
    @WidgetReference(PredictionGuess.Truth.class)
    @ChoicesProvider(PredictionGuess.TruthChoices.class)
    String truth = Choices.NO_COLUMN;

    @Widget(
            title = "Predictions",
            description =
                    "One column for each model: its scores or probabilities of the positive class, its predicted classes, or its predicted numbers. If you choose both probabilities and classes, each metric takes the kind that it needs.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "predictions")
    @WidgetReference(PredictionGuess.Models.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter predictions = new ColumnFilter();

    @Widget(
            title = "Positive class",
            description =
                    "The class that high scores point to, and that precision, recall, specificity and F1 are of. Automatic takes the class that the probabilities are named after, or 1, true or yes; else it gives these metrics for every class.")
    @Layout(Sections.Labels.class)
    @Persist(configKey = "positive")
    @WidgetReference(PredictionGuess.Positive.class)
    @ChoicesProvider(PredictionGuess.PositiveChoices.class)
    String positive = "";

    @Widget(
            title = "Metrics",
            description =
                    "What to measure. With none chosen, the AUC of scores, the accuracy of classes and the RMSE of numbers.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "metric")
    @WidgetReference(PredictionGuess.Metrics.class)
    @ChoicesProvider(PredictionGuess.MetricChoices.class)
    String[] metric = Choices.words(ScoreOptions.METRIC);

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(MetricEcho.class)
    @ValueReference(MetricEcho.class)
    String metricEcho = "";

    static final class MetricEcho extends Echo {
        MetricEcho() {
            super(PredictionGuess.Metrics.class);
        }
    }

    @Widget(
            title = "Specificity",
            description =
                    "The share of the negative rows that the threshold has to clear. The sensitivity is read there.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "specificity")
    @WidgetReference(SpecificityControl.class)
    double specificity = ScoreOptions.SPECIFICITY.defaultValue();

    static final class SpecificityControl extends Control<Double> {}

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
            title = "Clusters",
            description =
                    "The column that names the patient, passage or other unit that several rows belong to. Such rows are drawn together.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(ClustersChoices.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends CollectedColumn {
        ClustersControl() {
            super(ScoreOptions.CLUSTERS);
        }
    }

    static final class ClustersChoices extends CollectedColumn.Offers {
        ClustersChoices() {
            super(new ClustersControl(), ColumnTypes::isReadable);
        }
    }

    @Widget(
            title = "Strata",
            description = "The column that names the groups from which fixed numbers of test rows were drawn.")
    @Layout(Sections.Collection.Columns.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(StrataChoices.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends CollectedColumn {
        StrataControl() {
            super(BootstrapOptions.STRATA);
        }
    }

    static final class StrataChoices extends CollectedColumn.Offers {
        StrataChoices() {
            super(new StrataControl(), ColumnTypes::isReadable);
        }
    }

    @Widget(
            title = "Threshold",
            description =
                    "For a metric of classes that is given scores: the least score that predicts the positive class. Choose it before you look at these rows.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "threshold")
    @WidgetReference(ThresholdControl.class)
    @TextInputWidget(placeholder = "0.5 for probabilities")
    String threshold = "";

    static final class ThresholdControl extends Control<String> {}

    @Widget(
            title = "Positive class against the rest",
            description =
                    "Lets scores set the positive class against several others. If it is off, a third class stops the node, since it is often a slip.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "against-rest")
    @WidgetReference(AgainstRestControl.class)
    boolean againstRest = ScoreOptions.AGAINST_REST.defaultValue();

    static final class AgainstRestControl extends Control<Boolean> {}

    @Widget(
            title = "Reference model",
            description =
                    "The name of the column to subtract from each of the other predictions. Fewer comparisons give shorter intervals.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "reference")
    @WidgetReference(ReferenceControl.class)
    @TextInputWidget(placeholder = "Compare all pairs")
    String reference = "";

    static final class ReferenceControl extends Control<String> {}

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. Only the automatic one keeps its level at a perfect score and with few positive rows.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    String[] interval = Choices.words(ScoreOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(ScoreOptions.INTERVAL);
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
