package org.redraw.knime.resample;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.redraw.engine.choice.ResampleLayout;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.engine.resample.ResampleTable;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.RowSchemeParameters;

@LoadDefaultsForAbsentFields
@Modification(ResampleTableParameters.Wiring.class)
final class ResampleTableParameters extends RowSchemeParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(ResampleTableParameters.class, new ResampleTable());
        }
    }

    @Widget(title = "Layout", description = "How the resamples are put into one table.")
    @Layout(Sections.Level.class)
    @Persistor(LayoutControl.class)
    @WidgetReference(LayoutControl.class)
    ResampleLayout layout = ResampleOptions.LAYOUT.defaultValue();

    static final class LayoutControl extends ChoiceSwitch<ResampleLayout> {
        LayoutControl() {
            super(ResampleOptions.LAYOUT);
        }
    }

    @Widget(
            title = "Original data as replicate 0",
            description =
                    "Put the data themselves first, as replicate 0. <i>Summarize Replicates</i> then finds the estimates in the same table.")
    @Layout(Sections.Level.class)
    @Persist(configKey = "original")
    @WidgetReference(OriginalControl.class)
    @StartsAt("true")
    boolean original = ResampleOptions.ORIGINAL.defaultValue();

    static final class OriginalControl extends Control<Boolean> {}

    @Widget(
            title = "Left-out rows",
            description =
                    "After each resample, list the rows that it leaves out, with <i>Copy</i> 0. They are the test rows of a validation scheme.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "left-out")
    @WidgetReference(LeftOutControl.class)
    boolean leftOut = ResampleOptions.LEFT_OUT.defaultValue();

    static final class LeftOutControl extends Control<Boolean> {}

    @Widget(
            title = "Row limit",
            description =
                    "The node refuses to make a larger table, before it writes a row. The table has about replicates times the rows of the input.")
    @Layout(Sections.Output.class)
    @Persist(configKey = "row-limit")
    @WidgetReference(RowLimitControl.class)
    @StartsAt("100000000")
    int rowLimit = ResampleOptions.ROW_LIMIT.defaultValue();

    static final class RowLimitControl extends Control<Integer> {}
}
