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
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** Adds {@link ArrayOptions}, but for the value columns, whose place depends on the node. */
public abstract class ArrayParameters extends StatisticParameters {
    @Widget(
            title = "Treatment",
            description =
                    "The column that names each value's treatment. It adds the contrast between two treatments to the statistics, with an interval and a p-value.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "treatment")
    @WidgetReference(Labels.SourceControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String treatment = Choices.NO_COLUMN;

    @Widget(
            title = "Treatments to compare",
            description =
                    "Only these treatments and the reference are contrasted. With none chosen, all. Other statistics still use every row.")
    @Layout(Sections.Labels.class)
    @Persistor(Labels.Picked.class)
    @WidgetReference(Labels.Picked.class)
    @ChoicesProvider(Labels.PickedChoices.class)
    String[] labels = {};

    @Widget(
            title = "Reference treatment",
            description =
                    "The treatment to subtract from each of the others. Without it, the second of two in sorted order.")
    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    String reference = "";

    @Widget(
            title = "Statistics",
            description = "What to estimate. Statistics of one column describe all values of the array together.")
    @Layout(Sections.Statistic.class)
    @Persist(configKey = "statistic")
    @WidgetReference(StatisticControl.class)
    String[] statistic = Choices.words(ArrayOptions.STATISTIC);

    static final class StatisticControl extends ChoiceList<String[]> {
        StatisticControl() {
            super(ArrayOptions.STATISTIC);
        }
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

    @Persist(configKey = "proportion-of")
    @WidgetReference(StatisticControls.ValueToCount.class)
    String proportionOf = "";

    @Persist(configKey = "interval")
    @WidgetReference(InferenceControls.Intervals.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(ArrayOptions.INTERVAL);

    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();
}
