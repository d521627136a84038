package org.redraw.engine.report;

import java.util.List;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Concern;

/**
 * A p-value from replicates that obey the null hypothesis.
 *
 * @param exact whether they are all arrangements, the observed one among them
 */
public record TestInference(boolean exact) implements Inference {
    // A chi-square of up to about 50 degrees of freedom meets both.
    private static final double NEAR_ZERO = 0.6;
    private static final double LEAST_SKEWNESS = 0.3;

    @Override
    public void report(List<GivenReplicates> outcomes, Reporting to) {
        TestFamily family = new TestFamily(to.run(), to.settings(), outcomes.size());
        to.each(outcomes, (outcome, out) -> {
            double tolerance = outcome.tolerance();
            NullDistribution nulls =
                    new NullDistribution(outcome.series().values(), outcome.estimate(), 0, tolerance, exact);
            Distribution values = new Distribution(nulls.replicates());
            if (values.size() > 0 && values.max() - values.min() <= tolerance) {
                outcome.notes()
                        .warn(
                                Concern.NO_VARIATION,
                                "The statistic is the same in every replicate, so it tests nothing. Use one that depends on the"
                                        + " columns that change rows.");
            } else if (to.settings().get(StatisticOptions.ALTERNATIVE) == Alternative.TWO_SIDED
                    && outcome.heading().statistic().equals(GivenReplicates.UNNAMED)
                    && looksLikeADistance(values, outcome.estimate())) {
                outcome.notes()
                        .warn(
                                Concern.SCHEME,
                                "The statistic is never negative, like an F or a chi-square, but this two-sided test also counts small"
                                        + " values as evidence. If only large ones are, set option "
                                        + StatisticOptions.ALTERNATIVE + " to 'greater'.");
            }
            family.add(
                    out,
                    outcome.heading().term(),
                    nulls,
                    to.settings().get(StatisticOptions.ALTERNATIVE),
                    outcome.notes(),
                    List.of(Interval.NONE));
        });
        family.adjust();
    }

    /** A positive mean or rank sum is symmetric about its middle; a distance leans away from 0. */
    private static boolean looksLikeADistance(Distribution values, double observed) {
        return values.size() > 2
                && values.min() >= 0
                && observed >= 0
                && values.min() <= NEAR_ZERO * values.quantile(0.5)
                && values.moment(3, values.sd()) > LEAST_SKEWNESS;
    }
}
