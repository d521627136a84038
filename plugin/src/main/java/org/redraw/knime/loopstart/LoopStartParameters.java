package org.redraw.knime.loopstart;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.DesignControls;
import org.redraw.knime.parameters.RowSchemeParameters;
import org.redraw.knime.parameters.SchemeControls;

@LoadDefaultsForAbsentFields
@Modification(LoopStartParameters.Wiring.class)
final class LoopStartParameters extends RowSchemeParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(LoopStartParameters.class, ResampleOptions.LOOP, ResampleOptions.LOOP_APPLICABILITY);
        }
    }

    @Persist(configKey = "replicate-weights")
    @WidgetReference(DesignControls.ReplicateWeights.class)
    String[] replicateWeights = {};

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(DesignControls.ReplicateWeights.Text.class)
    @ValueReference(DesignControls.ReplicateWeights.Text.class)
    String replicateWeightsEcho = "";

    @Persist(configKey = "replicate-method")
    @WidgetReference(DesignControls.ReplicateMethod.class)
    String replicateMethod = Choices.word(DesignOptions.REPLICATE_METHOD);

    @Persist(configKey = "fay")
    @WidgetReference(DesignControls.Fay.class)
    double fay = DesignOptions.FAY.defaultValue();

    @Persist(configKey = "replicate-scale")
    @WidgetReference(DesignControls.ReplicateScale.class)
    String replicateScale = "";

    @Persist(configKey = "rate")
    @WidgetReference(SchemeControls.Rate.class)
    double rate = BootstrapOptions.RATE.defaultValue();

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
