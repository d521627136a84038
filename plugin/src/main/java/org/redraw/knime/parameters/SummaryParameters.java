package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** The fields that turn replicates of any statistic into a summary, at a loop's end or from a table. */
public abstract class SummaryParameters extends ResultParameters {
    @Widget(
            title = "Only these columns",
            description =
                    "The columns that hold the statistics. With none chosen, all numeric columns that have no other role.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "columns")
    @WidgetReference(ColumnsControl.class)
    @ChoicesProvider(Choices.NumericColumnsWithoutRole.class)
    String[] columns = {};

    static final class ColumnsControl extends Control<String[]> {}

    @Widget(
            title = "Intervals",
            description =
                    "For bootstrap replicates, the confidence intervals to give. One that is not valid for the scheme is replaced, with a note.")
    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(InferenceControls.Intervals.Text.class)
    @ValueReference(InferenceControls.Intervals.Text.class)
    String intervalEcho = "";

    @Widget(
            title = "Standard error column",
            description =
                    "The column with each value's own standard error, such as that of a regression coefficient. The studentized interval needs it, and a single column of statistics.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "std-error")
    @WidgetReference(StdErrorControl.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String stdError = Choices.NO_COLUMN;

    static final class StdErrorControl extends Control<String> {}

    @Widget(
            title = "Direction",
            description =
                    "Whether only one direction matters, for tests and intervals alike. To test whether a model's accuracy beats chance, choose <i>Greater</i>.")
    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    @Persist(configKey = "precision")
    @WidgetReference(InferenceControls.Precision.class)
    double precision = BootstrapOptions.PRECISION.defaultValue();
}
