package org.redraw.knime.dialog;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.StatisticOptions;

/** Adds the details of a statistic. A subclass has the statistic itself, marked as {@link Watched.Statistic}. */
public abstract class StatisticParameters extends RunParameters {
    @Widget(title = "Quantile", description = "The share of the data below the quantile: 0.9 for the 90th percentile.")
    @Persist(configKey = "quantile")
    @Layout(Sections.Statistic.Details.class)
    @NumberInputWidget(minValidation = QuantileMin.class, maxValidation = QuantileMax.class)
    @Effect(predicate = IsQuantile.class, type = SHOW)
    double quantile = StatisticOptions.QUANTILE.defaultValue();

    @Widget(title = "Trim", description = "The share that the trimmed mean cuts from each end.")
    @Persist(configKey = "trim")
    @Layout(Sections.Statistic.Details.class)
    @NumberInputWidget(minValidation = TrimMin.class, maxValidation = TrimMax.class)
    @Effect(predicate = IsTrimmed.class, type = SHOW)
    double trim = StatisticOptions.TRIM.defaultValue();

    /** The table holds measurements to compute a statistic on, not published results. */
    public static final class HasMeasurements extends Condition {
        public HasMeasurements() {
            super(isSet(Watched.Estimates.class)
                    .or(isSet(Watched.Successes.class))
                    .negate());
        }
    }

    static final class IsQuantile extends Condition {
        IsQuantile() {
            super(new HasMeasurements().and(has(Watched.Statistic.class, Statistic.QUANTILE)));
        }
    }

    static final class IsTrimmed extends Condition {
        IsTrimmed() {
            super(new HasMeasurements().and(has(Watched.Statistic.class, Statistic.TRIMMED_MEAN)));
        }
    }

    static final class QuantileMin extends Bounds.Min {
        QuantileMin() {
            super(StatisticOptions.QUANTILE);
        }
    }

    static final class QuantileMax extends Bounds.Max {
        QuantileMax() {
            super(StatisticOptions.QUANTILE);
        }
    }

    static final class TrimMin extends Bounds.Min {
        TrimMin() {
            super(StatisticOptions.TRIM);
        }
    }

    static final class TrimMax extends Bounds.Max {
        TrimMax() {
            super(StatisticOptions.TRIM);
        }
    }
}
