package org.redraw.knime.bootstrap;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.knime.dialog.Bounds;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.EstimateParameters;
import org.redraw.knime.dialog.InnerReplicates;
import org.redraw.knime.dialog.ListEcho;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Watched;

@LoadDefaultsForAbsentFields
final class BootstrapParameters extends EstimateParameters {
    @Widget(
            title = "Scheme",
            description =
                    "How a resample is drawn. It should mimic how the data arose: the description above says which scheme suits which data.")
    @Persist(configKey = "scheme")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(SchemeChoices.class)
    @ValueReference(Watched.Scheme.class)
    String scheme = Choices.word(BootstrapOptions.SCHEME);

    @Widget(
            title = "Clusters",
            description = "The column that names each row's cluster, such as the patient, the school or the batch.")
    @Persist(configKey = "clusters")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = IsCluster.class, type = SHOW)
    String clusters = Choices.NO_COLUMN;

    @Widget(
            title = "Resample size",
            description = "The number m of rows in a resample. Without it, n to the power 2/3.")
    @Persist(configKey = "resample-size")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = DrawsFewer.class, type = SHOW)
    String resampleSize = "";

    @Widget(
            title = "Rate of convergence",
            description =
                    "The power of 1/n at which the statistic's error shrinks: 0.5 for most statistics, 1 for the min or max of bounded data. It scales the spread from m rows to n.")
    @Persist(configKey = "rate")
    @Layout(Sections.Resampling.Scheme.class)
    @NumberInputWidget(minValidation = RateMin.class, maxValidation = RateMax.class)
    @Effect(predicate = DrawsFewer.class, type = SHOW)
    double rate = BootstrapOptions.RATE.defaultValue();

    @Widget(
            title = "Block length",
            description =
                    "The rows in a block; for the stationary scheme, their mean number. Without it, the length is chosen from the autocorrelation of the data.")
    @Persist(configKey = "block-length")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = DrawsBlocks.class, type = SHOW)
    String blockLength = "";

    @Widget(title = "Family", description = "The distribution that is fitted to the data and then drawn from.")
    @Persist(configKey = "family")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(FamilyChoices.class)
    @Effect(predicate = IsParametric.class, type = SHOW)
    String family = Choices.word(BootstrapOptions.FAMILY);

    @Widget(
            title = "Bandwidth",
            description = "The sd of the normal noise that is added to each draw. Without it, Silverman's rule.")
    @Persist(configKey = "bandwidth")
    @Layout(Sections.Resampling.Scheme.class)
    @TextInputWidget(placeholder = "Automatic")
    @Effect(predicate = IsSmoothed.class, type = SHOW)
    String bandwidth = "";

    @Widget(title = "Keep variance", description = "Shrink the smoothed draws back to the variance of the data.")
    @Persist(configKey = "keep-variance")
    @Layout(Sections.Resampling.Scheme.class)
    @Effect(predicate = IsSmoothed.class, type = SHOW)
    boolean keepVariance = BootstrapOptions.KEEP_VARIANCE.defaultValue();

    @Widget(
            title = "Strata",
            description =
                    "Resample within each value of this column, so that every stratum keeps its size. Use it where the design fixed those sizes.")
    @Persist(configKey = "strata")
    @Layout(Sections.Resampling.Scheme.class)
    @ChoicesProvider(Choices.OneColumn.class)
    @Effect(predicate = HoldsRows.class, type = SHOW)
    String strata = Choices.NO_COLUMN;

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give, all from the same replicates. One that is not valid for the scheme is replaced, with a note.")
    @Persist(configKey = "interval")
    @Layout(Sections.Inference.Method.class)
    @ChoicesProvider(IntervalChoices.class)
    @ValueReference(Intervals.class)
    String[] interval = Choices.words(BootstrapOptions.INTERVAL);

    @Persistor(ListEcho.Unsaved.class)
    @ValueProvider(IntervalEcho.class)
    @ValueReference(EchoedIntervals.class)
    String intervalEcho = "";

    @Widget(title = "Inner replicates", description = InnerReplicates.DESCRIPTION, advanced = true)
    @Persist(configKey = "inner-replicates")
    @Layout(Sections.Inference.Method.class)
    @NumberInputWidget(minValidation = InnerReplicates.Min.class, maxValidation = InnerReplicates.Max.class)
    @Effect(predicate = Studentizes.class, type = SHOW)
    int innerReplicates = BootstrapOptions.INNER_REPLICATES.defaultValue();

    @Widget(
            title = "Precision",
            description =
                    "The wanted Monte Carlo error of an interval's ends, as a share of the standard error. The column <i>Replicates Needed</i> says what it takes.",
            advanced = true)
    @Persist(configKey = "precision")
    @Layout(Sections.Inference.Level.class)
    @NumberInputWidget(minValidation = PrecisionMin.class, maxValidation = PrecisionMax.class)
    double precision = BootstrapOptions.PRECISION.defaultValue();

    interface Intervals extends ParameterReference<String[]> {}

    interface EchoedIntervals extends ParameterReference<String> {}

    static final class IntervalEcho extends ListEcho {
        IntervalEcho() {
            super(Intervals.class);
        }
    }

    static final class IsCluster extends Condition {
        IsCluster() {
            super(has(Watched.Scheme.class, BootstrapScheme.CLUSTER));
        }
    }

    static final class DrawsFewer extends Condition {
        DrawsFewer() {
            super(has(Watched.Scheme.class, BootstrapScheme.M_OUT_OF_N, BootstrapScheme.SUBSAMPLING));
        }
    }

    static final class DrawsBlocks extends Condition {
        DrawsBlocks() {
            super(has(
                    Watched.Scheme.class,
                    BootstrapScheme.MOVING_BLOCK,
                    BootstrapScheme.CIRCULAR_BLOCK,
                    BootstrapScheme.STATIONARY_BLOCK));
        }
    }

    static final class IsParametric extends Condition {
        IsParametric() {
            super(has(Watched.Scheme.class, BootstrapScheme.PARAMETRIC));
        }
    }

    static final class IsSmoothed extends Condition {
        IsSmoothed() {
            super(has(Watched.Scheme.class, BootstrapScheme.SMOOTHED));
        }
    }

    static final class HoldsRows extends Condition {
        HoldsRows() {
            super(has(Watched.Scheme.class, BootstrapScheme.POISSON).negate());
        }
    }

    static final class Studentizes extends Condition {
        Studentizes() {
            super(has(EchoedIntervals.class, IntervalType.STUDENTIZED).and(new HoldsRows()));
        }
    }

    static final class SchemeChoices extends Choices.OfOption {
        SchemeChoices() {
            super(BootstrapOptions.SCHEME);
        }
    }

    static final class FamilyChoices extends Choices.OfOption {
        FamilyChoices() {
            super(BootstrapOptions.FAMILY);
        }
    }

    static final class IntervalChoices extends Choices.OfOption {
        IntervalChoices() {
            super(BootstrapOptions.INTERVAL);
        }
    }

    static final class RateMin extends Bounds.Min {
        RateMin() {
            super(BootstrapOptions.RATE);
        }
    }

    static final class RateMax extends Bounds.Max {
        RateMax() {
            super(BootstrapOptions.RATE);
        }
    }

    static final class PrecisionMin extends Bounds.Min {
        PrecisionMin() {
            super(BootstrapOptions.PRECISION);
        }
    }

    static final class PrecisionMax extends Bounds.Max {
        PrecisionMax() {
            super(BootstrapOptions.PRECISION);
        }
    }
}
