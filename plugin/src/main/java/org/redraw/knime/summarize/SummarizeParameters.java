package org.redraw.knime.summarize;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.ReplicateKind;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.parameters.SummaryParameters;

@LoadDefaultsForAbsentFields
@Modification(SummarizeParameters.Wiring.class)
final class SummarizeParameters extends SummaryParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(SummarizeParameters.class, new SummarizeReplicates());
        }
    }

    @Widget(
            title = "Kind of replicates",
            description = "How the replicates were drawn. A full Summary table at the second port says so itself.")
    @Layout(Sections.Asked.class)
    @Persistor(MethodControl.class)
    @WidgetReference(MethodControl.class)
    ReplicateKind method = SummaryOptions.METHOD.defaultValue();

    static final class MethodControl extends ChoiceSwitch<ReplicateKind> {
        MethodControl() {
            super(SummaryOptions.METHOD);
        }
    }

    @Widget(
            title = "Key columns",
            description = "The columns that tell a replicate's rows apart. Redraw's own Replicates tables need none.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "group")
    @WidgetReference(GroupControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] group = {};

    static final class GroupControl extends Control<String[]> {}

    @Widget(
            title = "Replicate column",
            description =
                    "The column that numbers the replicates; its value 0 marks the original data. Without it, the column <i>Replicate</i> if there is one.")
    @Layout(Sections.Roles.class)
    @Persist(configKey = "replicate-column")
    @WidgetReference(ReplicateColumnControl.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String replicateColumn = Choices.NO_COLUMN;

    static final class ReplicateColumnControl extends Control<String> {}

    @Widget(title = "Estimate", description = "For a single statistic, its value on the original data.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "estimate")
    @WidgetReference(EstimateControl.class)
    @TextInputWidget(placeholder = "From the second port, or replicate 0")
    String estimate = "";

    static final class EstimateControl extends Control<String> {}

    @Widget(
            title = "Acceleration",
            description =
                    "For a single statistic, BCa's acceleration. Without it or a column <i>Acceleration</i> among the estimates, BC replaces BCa.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "acceleration")
    @WidgetReference(AccelerationControl.class)
    @TextInputWidget(placeholder = "From the estimates, if they have one")
    String acceleration = "";

    static final class AccelerationControl extends Control<String> {}
}
