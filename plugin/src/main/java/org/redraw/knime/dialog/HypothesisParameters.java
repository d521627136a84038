package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.HypothesisOptions;

/** Adds {@link HypothesisOptions}, which the tests share. */
public abstract class HypothesisParameters extends SampleParameters {
    @Widget(
            title = "Pairs",
            description =
                    "The column that matches each row to its partner in the other sample, such as a patient's ID. The differences within pairs are then tested.")
    @Persist(configKey = "pairs")
    @Layout(Sections.Samples.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Watched.Pairs.class)
    @Effect(predicate = HasSamples.class, type = SHOW)
    String pairs = Choices.NO_COLUMN;

    @Widget(
            title = "Null value",
            description =
                    "The location, shift or statistic under the null hypothesis. Without it, 0; for the ratio of two samples or of two means, 1.")
    @Persist(configKey = "null-value")
    @Layout(Sections.Inference.Method.class)
    @TextInputWidget(placeholder = "0, or 1 for a ratio")
    String nullValue = "";

    @Widget(
            title = "Two-sided rule",
            description =
                    "<i>Doubled tail</i> is twice the smaller one-sided p-value, at most 1. <i>Absolute value</i> counts the resamples that are at least as far from the null value, on either side. They differ where the null distribution is skewed.",
            advanced = true)
    @Persist(configKey = "two-sided")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(TwoSidedChoices.class)
    @Effect(predicate = IsTwoSided.class, type = SHOW)
    String twoSided = Choices.word(HypothesisOptions.TWO_SIDED);

    static final class IsTwoSided extends Condition {
        IsTwoSided() {
            super(has(Watched.Alternative.class, Alternative.TWO_SIDED));
        }
    }

    static final class TwoSidedChoices extends Choices.OfOption {
        TwoSidedChoices() {
            super(HypothesisOptions.TWO_SIDED);
        }
    }
}
