package org.redraw.knime.summarize;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.SummaryParameters;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class SummarizeParameters extends SummaryParameters {
    @Widget(
            title = "Group by (keys)",
            description = "The columns that tell a replicate's rows apart. Redraw's own Replicates tables need none.")
    @Persist(configKey = "group")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] group = {};

    @Widget(
            title = "Replicate column",
            description =
                    "The column that numbers the replicates; its value 0 marks the original data. Without it, the column <i>Replicate</i> if there is one.")
    @Persist(configKey = "replicate-column")
    @Layout(Sections.Data.Rows.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String replicateColumn = Choices.NO_COLUMN;

    @Widget(
            title = "Method",
            description =
                    "How the replicates were drawn. <i>Jackknife</i> means that each row, or each of some equal groups, was left out once. A Summary table at the second port says so itself.")
    @Persist(configKey = "method")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(MethodChoices.class)
    @ValueReference(Watched.Scheme.class)
    String method = Choices.word(SummaryOptions.METHOD);

    @Widget(title = "Estimate", description = "For a single statistic, its value on the original data.")
    @Persist(configKey = "estimate")
    @Layout(Sections.Statistic.Details.class)
    @TextInputWidget(placeholder = "From the second port, or replicate 0")
    String estimate = "";

    @Widget(
            title = "Acceleration",
            description =
                    "For a single statistic, BCa's acceleration. Without it or a column <i>Acceleration</i> among the estimates, BC replaces BCa.",
            advanced = true)
    @Persist(configKey = "acceleration")
    @Layout(Sections.Statistic.Details.class)
    @TextInputWidget(placeholder = "From the estimates, if they have one")
    @Effect(predicate = WantsBca.class, type = SHOW)
    String acceleration = "";

    static final class MethodChoices extends Choices.OfOption {
        MethodChoices() {
            super(SummaryOptions.METHOD);
        }
    }
}
