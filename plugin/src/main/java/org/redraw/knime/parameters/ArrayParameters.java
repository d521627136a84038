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
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Labels;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** Adds {@link ArrayOptions}, but for the value columns, whose place depends on the node. */
public abstract class ArrayParameters extends StatisticParameters {
    /** What the dialogs say about the value columns. */
    protected static final String VALUE_DESCRIPTION =
            "The measurements. Each included column is analysed apart, unless it has another role in this dialog. Text and Boolean columns serve only for the statistic <i>Proportion</i>.";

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
    @Layout(Sections.Labels.class)
    @Persist(configKey = "reference")
    @WidgetReference(Labels.Baseline.class)
    @ChoicesProvider(Labels.BaselineChoices.class)
    String reference = "";

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(Labels.PreviousSource.class)
    @ValueReference(Labels.PreviousSource.class)
    String previousLabelSource = "";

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

    @Widget(
            title = "Value to count",
            description =
                    "The value whose share is estimated. For a Boolean column, write <i>true</i> or <i>false</i>.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "proportion-of")
    @WidgetReference(ProportionOfControl.class)
    String proportionOf = "";

    static final class ProportionOfControl extends Control<String> {}

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. One that is not valid for the statistic is replaced, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(ArrayOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(ArrayOptions.INTERVAL);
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
