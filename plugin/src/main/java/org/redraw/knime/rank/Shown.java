package org.redraw.knime.rank;

import java.util.Arrays;
import org.knime.node.parameters.updates.ParameterReference;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.knime.dialog.Condition;
import org.redraw.knime.dialog.StatisticParameters;
import org.redraw.knime.dialog.Watched;

/** When each field applies. The first column that the user chooses decides the kind of table; without one it is wide. */
final class Shown {
    private Shown() {}

    interface Value extends ParameterReference<String> {}

    interface Conditional extends ParameterReference<Boolean> {}

    static final class HasEstimates extends Condition {
        HasEstimates() {
            super(isSet(Watched.Estimates.class));
        }
    }

    static final class HasCounts extends Condition {
        HasCounts() {
            super(isSet(Watched.Successes.class).and(new HasEstimates().negate()));
        }
    }

    static final class IsWide extends Condition {
        IsWide() {
            super(new StatisticParameters.HasMeasurements()
                    .and(isSet(Value.class).negate()));
        }
    }

    static final class HasItemsInRows extends Condition {
        HasItemsInRows() {
            super(new IsWide().negate());
        }
    }

    static final class OffersEstimates extends Condition {
        OffersEstimates() {
            super(new IsWide().or(new HasEstimates()));
        }
    }

    static final class OffersCounts extends Condition {
        OffersCounts() {
            super(new IsWide().or(new HasCounts()));
        }
    }

    static final class OffersSchemes extends Condition {
        OffersSchemes() {
            super(new IsWide().and(isTicked(Conditional.class).negate()));
        }
    }

    static final class IsProportion extends Condition {
        IsProportion() {
            super(ranksBy(RankStatistic.PROPORTION));
        }
    }

    static final class IsT extends Condition {
        IsT() {
            super(ranksBy(RankStatistic.T));
        }
    }

    static final class IsSpline extends Condition {
        IsSpline() {
            super(ranksBy(RankStatistic.GENERALIZED_CORRELATION));
        }
    }

    static final class NeedsResponse extends Condition {
        NeedsResponse() {
            super(ranksBy(Arrays.stream(RankStatistic.values())
                    .filter(RankStatistic::needsResponse)
                    .toArray(RankStatistic[]::new)));
        }
    }

    private static Condition ranksBy(RankStatistic... statistics) {
        return new StatisticParameters.HasMeasurements().and(Condition.has(Watched.Statistic.class, statistics));
    }
}
