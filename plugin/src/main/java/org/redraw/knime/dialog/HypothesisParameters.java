package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.HypothesisOptions;

/** Adds the pairs. The tests declare the other {@link HypothesisOptions} themselves, as each has its own conditions. */
public abstract class HypothesisParameters extends SampleParameters {
    protected static final String TWO_SIDED_RULE =
            "<i>Doubled tail</i> is twice the smaller one-sided p-value, at most 1. <i>Absolute value</i> counts the resamples that are at least as far from the null value, on either side. They differ where the null distribution is skewed.";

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

    /** The test has two directions. */
    public static final class IsTwoSided extends Condition {
        public IsTwoSided() {
            super(new HasDirection().and(has(Watched.Alternative.class, Alternative.TWO_SIDED)));
        }
    }

    public static final class TwoSidedChoices extends Choices.OfOption {
        TwoSidedChoices() {
            super(HypothesisOptions.TWO_SIDED);
        }
    }
}
