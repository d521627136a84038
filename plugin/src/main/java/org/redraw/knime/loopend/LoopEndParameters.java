package org.redraw.knime.loopend;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.SummaryParameters;

@LoadDefaultsForAbsentFields
final class LoopEndParameters extends SummaryParameters {
    @Widget(
            title = "Row IDs are the keys",
            description =
                    "Tell an iteration's rows apart by their IDs, as the scorers' tables need. Do not use it for IDs that only count the rows: an absent key would shift them.")
    @Persist(configKey = "row-ids")
    @Layout(Sections.Data.Rows.class)
    @ValueReference(RowIds.class)
    boolean rowIds = SummaryOptions.ROW_IDS.defaultValue();

    @Widget(
            title = "Group by (keys)",
            description =
                    "The columns that tell an iteration's rows apart, such as the group or the coefficient's name. Without any, each iteration has one row.")
    @Persist(configKey = "group")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(Choices.Columns.class)
    @Effect(predicate = HasKeyColumns.class, type = SHOW)
    String[] group = {};

    interface RowIds extends ParameterReference<Boolean> {}

    static final class HasKeyColumns extends Condition {
        HasKeyColumns() {
            super(isTicked(RowIds.class).negate());
        }
    }
}
