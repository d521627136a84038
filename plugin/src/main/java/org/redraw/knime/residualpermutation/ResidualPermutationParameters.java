package org.redraw.knime.residualpermutation;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.Reduction;
import org.redraw.engine.choice.ResidualScheme;
import org.redraw.engine.option.ResidualPermutationOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.TargetParameters;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class ResidualPermutationParameters extends TargetParameters {
    @Widget(
            title = "Scheme",
            description = "How the residuals are rearranged. The description above says which scheme suits which data.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(ResidualPermutationOptions.SCHEME);

    @Widget(
            title = "Correct variance",
            description =
                    "Whether to make up for the variance that fitting the other columns takes out of the residuals. It matters when the model has many coefficients for its rows.")
    @Persist(configKey = "correct-variance")
    @Layout(Sections.Resampling.Scheme.class)
    @Effect(predicate = LosesVariance.class, type = SHOW)
    boolean correctVariance = ResidualPermutationOptions.CORRECT_VARIANCE.defaultValue();

    @Widget(
            title = "Reduce the model",
            description =
                    "Which extreme rows to remove before permuting. The estimates are then those of the other rows.")
    @Persist(configKey = "reduce")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(ReductionChoices.class)
    @ValueReference(Reduce.class)
    @Effect(predicate = Reduces.class, type = SHOW)
    String reduce = Choices.word(ResidualPermutationOptions.REDUCE);

    @Widget(
            title = "Fence",
            description =
                    "A row is removed if it lies more than this many robust standard deviations from the least-absolute-deviations fit. Below the default, the intervals cover too little.")
    @Persist(configKey = "fence")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = FenceMin.class)
    @Effect(predicate = HasFence.class, type = SHOW)
    double fence = ResidualPermutationOptions.FENCE.defaultValue();

    @Widget(
            title = "Lowest residuals to remove",
            description = "How many rows to remove from furthest below the least-absolute-deviations fit.")
    @Persist(configKey = "lowest")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = LowestMin.class)
    @Effect(predicate = HasCounts.class, type = SHOW)
    int lowest = ResidualPermutationOptions.LOWEST.defaultValue();

    @Widget(
            title = "Highest residuals to remove",
            description = "How many rows to remove from furthest above the least-absolute-deviations fit.")
    @Persist(configKey = "highest")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = HighestMin.class)
    @Effect(predicate = HasCounts.class, type = SHOW)
    int highest = ResidualPermutationOptions.HIGHEST.defaultValue();

    @Widget(
            title = "Intervals",
            description =
                    "The confidence sets to give. A <i>highest-density</i> region may be several intervals. The <i>joint</i> region covers the stated contrasts if there are two or more, else all slopes.")
    @Persist(configKey = "interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(RegionChoices.class)
    @Effect(predicate = IsConditional.class, type = SHOW)
    String[] interval = Choices.words(ResidualPermutationOptions.INTERVAL);

    interface Reduce extends ParameterReference<String> {}

    static final class LosesVariance extends Condition {
        LosesVariance() {
            super(has(Watched.Scheme.class, ResidualScheme.PERMUTATION, ResidualScheme.WITH_REPLACEMENT));
        }
    }

    static final class Reduces extends Condition {
        Reduces() {
            super(has(Watched.Scheme.class, ResidualScheme.PERMUTATION, ResidualScheme.CONDITIONAL));
        }
    }

    static final class HasFence extends Condition {
        HasFence() {
            super(new Reduces().and(has(Reduce.class, Reduction.AUTOMATIC)));
        }
    }

    static final class HasCounts extends Condition {
        HasCounts() {
            super(new Reduces().and(has(Reduce.class, Reduction.COUNTS)));
        }
    }

    static final class IsConditional extends Condition {
        IsConditional() {
            super(has(Watched.Scheme.class, ResidualScheme.CONDITIONAL));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(ResidualPermutationOptions.SCHEME);
        }
    }

    static final class ReductionChoices extends Choices.OfOption {
        ReductionChoices() {
            super(ResidualPermutationOptions.REDUCE);
        }
    }

    static final class RegionChoices extends Choices.OfOption {
        RegionChoices() {
            super(ResidualPermutationOptions.INTERVAL);
        }
    }

    static final class FenceMin extends Bounds.Min {
        FenceMin() {
            super(ResidualPermutationOptions.FENCE);
        }
    }

    static final class LowestMin extends Bounds.Min {
        LowestMin() {
            super(ResidualPermutationOptions.LOWEST);
        }
    }

    static final class HighestMin extends Bounds.Min {
        HighestMin() {
            super(ResidualPermutationOptions.HIGHEST);
        }
    }
}
