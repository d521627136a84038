package org.redraw.engine.inference;

import java.util.List;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.choice.TwoSidedRule;
import org.redraw.engine.view.Figure;

/**
 * A test statistic on the data and on resamples that obey the null hypothesis.
 *
 * @param centre the value from which the absolute rule measures
 * @param tolerance values this close are ties
 * @param exact whether the replicates are all arrangements, the observed one among them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
public record NullDistribution(double[] replicates, double observed, double centre, double tolerance, boolean exact) {
    public PValue pValue(Alternative alternative, TwoSidedRule rule) {
        return PValue.of(replicates, observed, centre, tolerance, alternative, rule, exact);
    }

    /** The values that count as extreme; of a doubled p-value, the smaller tail. */
    public List<Figure.Span> tails(Alternative alternative, TwoSidedRule rule) {
        if (alternative == Alternative.TWO_SIDED && rule == TwoSidedRule.ABSOLUTE) {
            double distance = Math.abs(observed - centre);
            return List.of(below(centre - distance), above(centre + distance));
        }
        boolean low = alternative == Alternative.TWO_SIDED
                ? pValue(Alternative.LESS, rule).extreme()
                        < pValue(Alternative.GREATER, rule).extreme()
                : alternative == Alternative.LESS;
        return List.of(low ? below(observed) : above(observed));
    }

    private static Figure.Span below(double edge) {
        return new Figure.Span("At least as extreme", Double.NEGATIVE_INFINITY, edge);
    }

    private static Figure.Span above(double edge) {
        return new Figure.Span("At least as extreme", edge, Double.POSITIVE_INFINITY);
    }
}
