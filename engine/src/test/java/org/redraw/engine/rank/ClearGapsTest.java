package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Vectors;

class ClearGapsTest {
    private static final String CASE = "estimate=e std-error=s size=n item=it top=1 replicates=1999 ";

    @Test
    void aClearWinnerWinsAndTheTiedItemsBehindItStayBlurred() {
        Result result = rank(caseFile("rank-clear-winner"), CASE);
        assertThat(text(result, "Method")).contains("clear gaps kept");
        assertThat(value(result, "i0", "Top K Probability")).isGreaterThan(0.98);
        assertThat(value(result, "i0", "Upper")).isEqualTo(1);
        assertThat(number(result, "Lower", 1)).isEqualTo(2);
        assertThat(number(result, "Upper", 1)).isGreaterThan(25);
    }

    @Test
    void aGivenFractionBlursEveryGap() {
        Result result = rank(caseFile("rank-clear-winner"), CASE + "fraction=0.03");
        assertThat(value(result, "i0", "Top K Probability")).isLessThan(0.4);
    }

    /** The ties far behind make the fraction small, and the two leaders differ by 3 errors of either. */
    @Test
    void aKeptGapIsAsClearAsInTheData() {
        double[] estimates = new double[40];
        Arrays.fill(estimates, -1000);
        estimates[0] = 3;
        estimates[1] = 0;
        Result result = rank(Rankings.published(1, 100, estimates), Rankings.PUBLISHED + "top=1 replicates=19999");
        assertThat(number(result, "Fraction")).isLessThan(0.1);
        assertThat(number(result, "Top K Probability")).isCloseTo(Normal.cumulative(3 / Math.sqrt(2)), within(0.004));
    }

    @Test
    void aVagueItemInTheGapDoesNotCloseIt() {
        double[] estimates = new double[40];
        double[] errors = Vectors.ones(40);
        estimates[0] = 8;
        estimates[1] = 4;
        errors[1] = 10;
        Result result =
                rank(table(numbers("e", estimates), numbers("se", errors)), Rankings.PUBLISHED + "replicates=999");
        assertThat(number(result, "Upper")).isEqualTo(2);
    }
}
