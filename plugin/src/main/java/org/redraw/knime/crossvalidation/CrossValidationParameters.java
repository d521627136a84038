package org.redraw.knime.crossvalidation;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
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

    @Widget(
            title = "Folds",
            description = "The number of parts into which the rows are split. Each part is held out once.")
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

    @Widget(title = "Metrics", description = "How the errors are summed up.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "metric")
    @WidgetReference(MetricControl.class)
    String[] metric = Choices.words(CrossValidationOptions.METRIC);

    static final class MetricControl extends ChoiceList<String[]> {
        MetricControl() {
            super(CrossValidationOptions.METRIC);
        }
    }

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
