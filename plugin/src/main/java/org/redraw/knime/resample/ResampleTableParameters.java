package org.redraw.knime.resample;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.ResampleLayout;
import org.redraw.engine.option.ResampleOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.RowSchemeParameters;
import org.redraw.knime.dialog.Sections;

@LoadDefaultsForAbsentFields
final class ResampleTableParameters extends RowSchemeParameters {
    @Widget(
            title = "Layout",
            description =
                    "<i>Stacked</i> puts the resamples below each other, numbered in the column <i>Replicate</i>. <i>Weight columns</i> keeps the table as it is, and appends for each resample how often it holds each row.")
    @Persist(configKey = "layout")
    @Layout(Sections.Output.class)
    @ChoicesProvider(LayoutChoices.class)
    @ValueReference(Arrangement.class)
    String layout = Choices.word(ResampleOptions.LAYOUT);

    @Widget(
            title = "Original data as replicate 0",
            description =
                    "Put the data themselves first, as replicate 0. <i>Summarize Replicates</i> then finds the estimates in the same table.")
    @Persist(configKey = "original")
    @Layout(Sections.Output.class)
    boolean original = ResampleOptions.ORIGINAL.defaultValue();

    @Widget(
            title = "Left-out rows",
            description =
                    "After each resample, list the rows that it leaves out, with <i>Copy</i> 0. They are the test rows of a validation scheme.")
    @Persist(configKey = "left-out")
    @Layout(Sections.Output.class)
    @Effect(predicate = IsStacked.class, type = SHOW)
    boolean leftOut = ResampleOptions.LEFT_OUT.defaultValue();

    static final class LayoutChoices extends Choices.OfOption {
        LayoutChoices() {
            super(ResampleOptions.LAYOUT);
        }
    }

    interface Arrangement extends ParameterReference<String> {}

    static final class IsStacked extends Condition {
        IsStacked() {
            super(has(Arrangement.class, ResampleLayout.STACKED));
        }
    }
}
