package org.redraw.knime.bootstraptest;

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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.NullScheme;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.choice.TestForm;
import org.redraw.engine.option.BootstrapTestOptions;
import org.redraw.engine.option.HypothesisOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.HypothesisParameters;
import org.redraw.knime.dialog.InnerReplicates;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class BootstrapTestParameters extends HypothesisParameters {
    @Widget(title = "Statistic", description = "What to test; <i>t</i> is short for the studentized mean.")
    @Persist(configKey = "statistic")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(StatisticChoices.class)
    @ValueReference(Watched.Statistic.class)
    String statistic = Choices.word(BootstrapTestOptions.STATISTIC);

    @Widget(
            title = "Scheme",
            description =
                    "How two samples are made to obey the null hypothesis. <i>Shifted</i> resamples each apart, so that it keeps its spread and shape. <i>Pooled</i> draws both from their union, and so tests for one common distribution.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    @Effect(predicate = HasIndependentSamples.class, type = SHOW)
    String scheme = Choices.word(BootstrapTestOptions.SCHEME);

    @Widget(
            title = "Null value",
            description =
                    "The statistic, or the contrast of two samples, under the null hypothesis. Without it, 0; for the ratio of two samples or of two means, 1.")
    @Persist(configKey = "null-value")
    @Layout(Sections.Inference.Method.class)
    @TextInputWidget(placeholder = "0, or 1 for a ratio")
    @Effect(predicate = TakesNullValue.class, type = SHOW)
    String nullValue = "";

    @Widget(title = "Two-sided rule", description = TWO_SIDED_RULE, advanced = true)
    @Persist(configKey = "two-sided")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(TwoSidedChoices.class)
    @Effect(predicate = IsTwoSided.class, type = SHOW)
    String twoSided = Choices.word(HypothesisOptions.TWO_SIDED);

    @Widget(
            title = "Form of the statistic",
            description =
                    "<i>Studentized</i> divides the statistic by its standard error in every resample, which keeps the test closer to its level. <i>Plain</i> does not, and is quicker.")
    @Persist(configKey = "form")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(FormChoices.class)
    @ValueReference(Form.class)
    @Effect(predicate = HasForm.class, type = SHOW)
    String form = Choices.word(BootstrapTestOptions.FORM);

    @Widget(title = "Inner replicates", description = InnerReplicates.DESCRIPTION, advanced = true)
    @Persist(configKey = "inner-replicates")
    @Layout(Sections.Inference.Method.class)
    @NumberInputWidget(minValidation = InnerReplicates.Min.class, maxValidation = InnerReplicates.Max.class)
    @Effect(predicate = Studentizes.class, type = SHOW)
    int innerReplicates = BootstrapTestOptions.INNER_REPLICATES.defaultValue();

    interface Form extends ParameterReference<String> {}

    /** Pooled samples can be moved apart only by a shift. */
    static final class TakesNullValue extends Condition {
        TakesNullValue() {
            super(new HasIndependentSamples()
                    .and(has(Watched.Scheme.class, NullScheme.POOLED))
                    .negate()
                    .or(statisticIs(Statistic.Trait.LOCATION)
                            .or(has(Watched.Statistic.class, Statistic.T))
                            .and(new IsRatio().negate())));
        }
    }

    static final class HasForm extends Condition {
        HasForm() {
            super(has(Watched.Statistic.class, Statistic.T).negate());
        }
    }

    static final class Studentizes extends Condition {
        Studentizes() {
            super(new HasForm().and(has(Form.class, TestForm.STUDENTIZED)));
        }
    }

    static final class StatisticChoices extends Choices.OfOption {
        StatisticChoices() {
            super(BootstrapTestOptions.STATISTIC);
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(BootstrapTestOptions.SCHEME);
        }
    }

    static final class FormChoices extends Choices.OfOption {
        FormChoices() {
            super(BootstrapTestOptions.FORM);
        }
    }
}
