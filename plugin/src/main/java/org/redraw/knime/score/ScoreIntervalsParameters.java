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
import org.redraw.engine.option.ScoreOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.score.ScoreIntervals;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Collected;
import org.redraw.knime.dialog.CollectedSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.PredictionGuess;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.DesignControls;
import org.redraw.knime.parameters.InferenceControls;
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
    @ChoicesProvider(PredictionGuess.Truth.Offers.class)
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
    @ChoicesProvider(PredictionGuess.Metrics.Offers.class)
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

    @Persistor(How.class)
    @WidgetReference(How.class)
    String collected = Collected.INDEPENDENT.word();

    static final class How extends CollectedSwitch {
        How() {
            super(Collected.INDEPENDENT, Collected.STRATA, Collected.CLUSTERS, Collected.COUNTS, Collected.SURVEY);
        }
    }

    @Persist(configKey = "counts")
    @WidgetReference(DesignControls.Counts.class)
    String counts = Choices.NO_COLUMN;

    @Persist(configKey = "sampling-weights")
    @WidgetReference(DesignControls.SamplingWeights.class)
    String samplingWeights = Choices.NO_COLUMN;

    @Persist(configKey = "population-size")
    @WidgetReference(DesignControls.PopulationSize.class)
    String populationSize = Choices.NO_COLUMN;

    @Persist(configKey = "clusters")
    @WidgetReference(DesignControls.Clusters.class)
    String clusters = Choices.NO_COLUMN;

    @Persist(configKey = "strata")
    @WidgetReference(DesignControls.Strata.class)
    String strata = Choices.NO_COLUMN;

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

    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();
}
