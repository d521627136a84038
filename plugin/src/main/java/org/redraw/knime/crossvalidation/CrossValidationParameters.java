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
import org.knime.node.parameters.widget.text.TextInputWidget;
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
import org.redraw.knime.parameters.ModelParameters;

@LoadDefaultsForAbsentFields
@Modification(CrossValidationParameters.Wiring.class)
final class CrossValidationParameters extends ModelParameters {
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

    @Widget(title = "Folds", description = "The number of parts that are held out, each once.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "folds")
    @WidgetReference(FoldsControl.class)
    int folds = CrossValidationOptions.FOLDS.defaultValue();

    static final class FoldsControl extends Control<Integer> {}

    @Widget(title = "Repeats", description = "How often the folds are drawn anew.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "repeats")
    @WidgetReference(RepeatsControl.class)
    int repeats = CrossValidationOptions.REPEATS.defaultValue();

    static final class RepeatsControl extends Control<Integer> {}

    @Widget(title = "Test fraction", description = "The share of the rows that each replicate holds out.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "test-fraction")
    @WidgetReference(TestFractionControl.class)
    double testFraction = CrossValidationOptions.TEST_FRACTION.defaultValue();

    static final class TestFractionControl extends Control<Double> {}

    @Widget(title = "Horizon", description = "How many successive times each fold tests. Rows of one time count once.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "horizon")
    @WidgetReference(HorizonControl.class)
    @TextInputWidget(placeholder = "The folds share the later half")
    String horizon = "";

    static final class HorizonControl extends Control<String> {}

    @Widget(
            title = "Gap",
            description =
                    "How many times are skipped between the training and the test rows, as when the response becomes known late.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "gap")
    @WidgetReference(GapControl.class)
    int gap = CrossValidationOptions.GAP.defaultValue();

    static final class GapControl extends Control<Integer> {}

    @Widget(title = "Training window", description = "How many of the latest times each fold trains on.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "window")
    @WidgetReference(WindowControl.class)
    @TextInputWidget(placeholder = "All earlier ones")
    String window = "";

    static final class WindowControl extends Control<String> {}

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
            title = "Fixed effects",
            description =
                    "Columns such as the firm or the year, whose levels each get an effect of their own. A held-out row is predicted with its levels' effects, so other rows of those levels have to stay in the fit.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "absorb")
    @WidgetReference(AbsorbControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] absorb = {};

    static final class AbsorbControl extends Control<String[]> {}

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

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the method's t interval, which also replaces any that is not valid here, with a note.")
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
