package org.redraw.knime.loopstart;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.RowSchemeParameters;

@LoadDefaultsForAbsentFields
@Modification(LoopStartParameters.Wiring.class)
final class LoopStartParameters extends RowSchemeParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(LoopStartParameters.class, ResampleOptions.LOOP, ResampleOptions.LOOP_APPLICABILITY);
        }
    }

    @Widget(
            title = "Rate of convergence",
            description =
                    "The power of 1/n at which the statistic's error shrinks: 0.5 for most statistics, 1 for the min or max of bounded data. The loop's end scales the spread by it.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "rate")
    @WidgetReference(RateControl.class)
    double rate = BootstrapOptions.RATE.defaultValue();

    static final class RateControl extends Control<Double> {}

    @Widget(
            title = "Acceleration groups",
            description =
                    "If the loop's end asks for BCa, the loop goes on to leave out each row or cluster once. With more of them than this, it leaves out this many random groups.")
    @Layout(Sections.Resampling.Draws.class)
    @Persist(configKey = "acceleration-groups")
    @WidgetReference(AccelerationGroupsControl.class)
    int accelerationGroups = ResampleOptions.ACCELERATION_GROUPS.defaultValue();

    static final class AccelerationGroupsControl extends Control<Integer> {}

    @Widget(
            title = "Origin columns",
            description =
                    "Append the columns <i>Original Row ID</i> and <i>Copy</i>. A cluster or block that is drawn twice has two values of <i>Copy</i>: group by both to count it twice. Keep these columns out of learners.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "origin-columns")
    @WidgetReference(OriginColumnsControl.class)
    boolean originColumns = ResampleOptions.ORIGIN_COLUMNS.defaultValue();

    static final class OriginColumnsControl extends Control<Boolean> {}
}
