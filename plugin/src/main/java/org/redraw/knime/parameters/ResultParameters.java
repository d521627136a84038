package org.redraw.knime.parameters;

import java.math.BigDecimal;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.SummaryForm;
import org.redraw.engine.option.RunOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Percent;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;

/** The fields of every node that gives a summary. */
public abstract class ResultParameters implements NodeParameters {
    @Widget(
            title = "Confidence level (%)",
            description =
                    "For how many of 100 data sets an interval should hold the true value. A flow variable gives it as a share, such as 0.95.")
    @Layout(Sections.Level.class)
    @Persistor(LevelControl.class)
    @WidgetReference(LevelControl.class)
    @NumberInputWidget(minValidation = Bounds.Above1.class, maxValidation = Bounds.Below100.class)
    BigDecimal level = Percent.of(RunOptions.LEVEL.defaultValue());

    static final class LevelControl extends Percent {
        LevelControl() {
            super(RunOptions.LEVEL);
        }
    }

    @Widget(title = "Summary table", description = "Which columns the first port has.")
    @Layout(Sections.Output.class)
    @Persistor(SummaryControl.class)
    @WidgetReference(SummaryControl.class)
    @StartsAt("compact")
    SummaryForm summary = RunOptions.SUMMARY.defaultValue();

    static final class SummaryControl extends ChoiceSwitch<SummaryForm> {
        SummaryControl() {
            super(RunOptions.SUMMARY);
        }
    }

    @Widget(
            title = "Replicates table",
            description =
                    "Whether to fill the second port. Switch it off to save memory; the summary and the view stay the same.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "replicates-table")
    @WidgetReference(ReplicatesTableControl.class)
    boolean replicatesTable = RunOptions.REPLICATES_TABLE.defaultValue();

    static final class ReplicatesTableControl extends Control<Boolean> {}

    @Widget(
            title = "Replicates table limit",
            description = "The table takes no further result whose replicates would bring it past this many rows.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "replicates-table-limit")
    @WidgetReference(ReplicatesTableLimitControl.class)
    int replicatesTableLimit = RunOptions.REPLICATES_TABLE_LIMIT.defaultValue();

    static final class ReplicatesTableLimitControl extends Control<Integer> {}
}
