package org.redraw.knime.crossvalidation;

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
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.ScoreOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.FitterParameters;
import org.redraw.knime.parameters.InferenceControls;
import org.redraw.knime.parameters.SchemeControls;

@LoadDefaultsForAbsentFields
@Modification(CrossValidationParameters.Wiring.class)
final class CrossValidationParameters extends FitterParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(CrossValidationParameters.class, new CrossValidation());
        }
    }

    @Widget(title = "Scheme", description = "How rows are held out.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "scheme")
    @WidgetReference(SchemeControl.class)
    String scheme = Choices.word(CrossValidationOptions.SCHEME);

    static final class SchemeControl extends ChoiceList<String> {
        SchemeControl() {
            super(CrossValidationOptions.SCHEME);
        }
    }

    @Widget(
            title = "Clusters",
            description = "The column whose equal values stay in one fold, such as the patient or the site.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends Control<String> {}

    @Layout(Sections.Roles.class)
    @Persist(configKey = "folds")
    @WidgetReference(SchemeControls.Folds.class)
    int folds = CrossValidationOptions.FOLDS.defaultValue();

    @Layout(Sections.Roles.class)
    @Persist(configKey = "repeats")
    @WidgetReference(SchemeControls.Repeats.class)
    int repeats = CrossValidationOptions.REPEATS.defaultValue();

    @Layout(Sections.Roles.class)
    @Persist(configKey = "test-fraction")
    @WidgetReference(SchemeControls.TestFraction.class)
    double testFraction = CrossValidationOptions.TEST_FRACTION.defaultValue();

    @Persist(configKey = "horizon")
    @WidgetReference(SchemeControls.Horizon.class)
    String horizon = "";

    @Persist(configKey = "gap")
    @WidgetReference(SchemeControls.Gap.class)
    int gap = CrossValidationOptions.GAP.defaultValue();

    @Persist(configKey = "window")
    @WidgetReference(SchemeControls.Window.class)
    String window = "";

    @Widget(
            title = "Strata",
            description = "A column whose values every fold gets in the same shares. It may be the response.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "strata")
    @WidgetReference(StrataControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String strata = Choices.NO_COLUMN;

    static final class StrataControl extends Control<String> {}

    @Widget(
            title = "Stratify by the outcome",
            description =
                    "Gives every fold the same share of the positive rows, which steadies the result where they are few.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "stratify")
    @WidgetReference(StratifyControl.class)
    boolean stratify = CrossValidationOptions.STRATIFY.defaultValue();

    static final class StratifyControl extends Control<Boolean> {}

    @Widget(
            title = "Metrics",
            description =
                    "How the predictions are scored. With the mean squared error alone, other models than the linear one also get their own metrics: a logistic one gets the AUC and the Brier score.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "metric")
    @WidgetReference(MetricControl.class)
    String[] metric = Choices.words(CrossValidationOptions.METRIC);

    static final class MetricControl extends ChoiceList<String[]> {
        MetricControl() {
            super(CrossValidationOptions.METRIC);
        }
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(MetricEcho.class)
    @ValueReference(MetricEcho.class)
    String metricEcho = "";

    static final class MetricEcho extends Echo {
        MetricEcho() {
            super(MetricControl.class);
        }
    }

    @Widget(title = "Threshold", description = "The chance from which a row is predicted to be positive.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "threshold")
    @WidgetReference(ThresholdControl.class)
    double threshold = CrossValidationOptions.THRESHOLD.defaultValue();

    static final class ThresholdControl extends Control<Double> {}

    @Widget(title = "Specificity", description = "The specificity at which the sensitivity is read.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "specificity")
    @WidgetReference(SpecificityControl.class)
    double specificity = ScoreOptions.SPECIFICITY.defaultValue();

    static final class SpecificityControl extends Control<Double> {}

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);
}
