package org.redraw.knime.permutation;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.HypothesisParameters;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class PermutationTestParameters extends HypothesisParameters {
    @Widget(
            title = "Statistic",
            description =
                    "What to compare. With samples, their labels are permuted. A correlation or the covariance tests whether two columns are associated. Otherwise the signs of one sample, or of paired differences, are flipped.")
    @Persist(configKey = "statistic")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(StatisticChoices.class)
    @ValueReference(Watched.Statistic.class)
    String statistic = Choices.word(PermutationOptions.STATISTIC);

    @Widget(
            title = "Strata",
            description =
                    "Permute only within each value of this column, such as the block of an experiment or the centre of a trial.")
    @Persist(configKey = "strata")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @ValueReference(Strata.class)
    @Effect(predicate = Permutes.class, type = SHOW)
    String strata = Choices.NO_COLUMN;

    @Widget(
            title = "Enumerate",
            description =
                    "Whether to go through every arrangement, for an exact p-value. <i>Automatic</i> does so for up to a million arrangements, if that is quick; otherwise it draws the replicates at random.")
    @Persist(configKey = "enumerate")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(EnumerateChoices.class)
    String enumerate = Choices.word(PermutationOptions.ENUMERATE);

    @Widget(
            title = "Null value",
            description =
                    "The centre of one sample, or the shift between two, under the null hypothesis. Without it, 0.")
    @Persist(configKey = "null-value")
    @Layout(Sections.Inference.Method.class)
    @TextInputWidget(placeholder = "0")
    @Effect(predicate = HasShift.class, type = SHOW)
    String nullValue = "";

    @Widget(title = "Two-sided rule", description = TWO_SIDED_RULE, advanced = true)
    @Persist(configKey = "two-sided")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(TwoSidedChoices.class)
    @Effect(predicate = HasCentre.class, type = SHOW)
    String twoSided = Choices.word(HypothesisOptions.TWO_SIDED);

    @Widget(
            title = "Shift interval",
            description =
                    "Whether to invert the test into a confidence interval for the shift. <i>Automatic</i> skips it over very many columns.")
    @Persist(configKey = "shift-interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(ShiftIntervalChoices.class)
    @Effect(predicate = HasShift.class, type = SHOW)
    String shiftInterval = Choices.word(PermutationOptions.SHIFT_INTERVAL);

    interface Strata extends ParameterReference<String> {}

    static final class HasShift extends Condition {
        HasShift() {
            super(statisticIs(Statistic.Trait.LOCATION)
                    .or(has(Watched.Statistic.class, Statistic.T, Statistic.POOLED_T, Statistic.RANK_SUM))
                    .and(new IsRatio().negate()));
        }
    }

    /** Absolute values need a known middle. Within strata, only statistics that are sums have one. */
    static final class HasCentre extends Condition {
        HasCentre() {
            super(new IsTwoSided()
                    .and(new IsRatio().negate())
                    .and(new Permutes()
                            .and(isSet(Strata.class))
                            .negate()
                            .or(has(
                                    Watched.Statistic.class,
                                    Statistic.MEAN,
                                    Statistic.SUM,
                                    Statistic.PROPORTION,
                                    Statistic.RANK_SUM,
                                    Statistic.PEARSON,
                                    Statistic.SPEARMAN,
                                    Statistic.COVARIANCE))));
        }
    }

    /** Sign flips have no use for strata. */
    static final class Permutes extends Condition {
        Permutes() {
            super(new HasIndependentSamples().or(new TakesOneColumn().negate()));
        }
    }

    static final class StatisticChoices extends Choices.OfOption {
        StatisticChoices() {
            super(PermutationOptions.STATISTIC);
        }
    }

    static final class EnumerateChoices extends Choices.OfOption {
        EnumerateChoices() {
            super(PermutationOptions.ENUMERATE);
        }
    }

    static final class ShiftIntervalChoices extends Choices.OfOption {
        ShiftIntervalChoices() {
            super(PermutationOptions.SHIFT_INTERVAL);
        }
    }
}
