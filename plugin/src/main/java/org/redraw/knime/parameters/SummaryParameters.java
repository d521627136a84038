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
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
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
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(BootstrapOptions.INTERVAL);
        }
    }

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(IntervalEcho.class)
    @ValueReference(IntervalEcho.class)
    String intervalEcho = "";

    static final class IntervalEcho extends Echo {
        IntervalEcho() {
            super(IntervalControl.class);
        }
    }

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
    @Layout(Sections.Inference.Direction.class)
    @Persistor(AlternativeControl.class)
    @WidgetReference(AlternativeControl.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    static final class AlternativeControl extends ChoiceSwitch<Alternative> {
        AlternativeControl() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }

    @Widget(
            title = "Precision",
            description =
                    "The wanted Monte Carlo error of a bootstrap interval's ends, as a share of the standard error. The full summary's column <i>Replicates Needed</i> says what it takes.")
    @Layout(Sections.Inference.Precision.class)
    @Persist(configKey = "precision")
    @WidgetReference(PrecisionControl.class)
    double precision = BootstrapOptions.PRECISION.defaultValue();

    static final class PrecisionControl extends Control<Double> {}
}
