package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

class MovedRowsTest {
    /** The ranks 1 2 3 4 against 2 1 4 3 differ by 1 each, so Spearman's formula gives 1 - 6 * 4 / 60. */
    @Test
    void itEvaluatesTheStatisticOnTheRearrangedColumn() {
        Values values = new Values(new double[] {1, 2, 3, 9}, new double[] {5, 6, 8, 20}, 0, 4);
        TestStatistic statistic = new MovedRows(StatisticSpec.of(Statistic.SPEARMAN), values, false);
        assertThat(statistic.evaluate(new int[] {1, 0, 3, 2})).isCloseTo(0.6, within(1e-12));
        assertThat(statistic.evaluate(new int[] {3, 2, 1, 0})).isCloseTo(-1, within(1e-12));
    }
}
