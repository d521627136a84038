package org.redraw.knime.loopend;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.SummaryParameters;

@LoadDefaultsForAbsentFields
@Modification(LoopEndParameters.Wiring.class)
final class LoopEndParameters extends SummaryParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(LoopEndParameters.class, SummaryOptions.LOOP, SummaryOptions.LOOP_APPLICABILITY);
        }
    }

    @Widget(
            title = "Row IDs are the keys",
            description =
                    "Tell an iteration's rows apart by their IDs, as the scorers' tables need. Do not use it for IDs that only count the rows: an absent key would shift them.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "row-ids")
    @WidgetReference(RowIdsControl.class)
    boolean rowIds = SummaryOptions.ROW_IDS.defaultValue();

    static final class RowIdsControl extends Control<Boolean> {}

    @Widget(
            title = "Key columns",
            description =
                    "The columns that tell an iteration's rows apart, such as the group or the coefficient's name. Without any, each iteration has one row.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "group")
    @WidgetReference(GroupControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] group = {};

    static final class GroupControl extends Control<String[]> {}
}
