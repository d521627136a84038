package org.redraw.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.rank.Rankings.PUBLISHED;
import static org.redraw.engine.rank.Rankings.SCHOOLS;
import static org.redraw.engine.rank.Rankings.cells;
import static org.redraw.engine.rank.Rankings.notes;
import static org.redraw.engine.rank.Rankings.published;
import static org.redraw.engine.rank.Rankings.rank;
import static org.redraw.engine.rank.Rankings.value;
import static org.redraw.engine.rank.Rankings.wide;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class TrueRanksTest {
    private static final String SETS = " interval=simultaneous replicates=1999";

    private static List<String> sets(Result result) {
        return IntStream.range(0, result.summary().rowCount())
                .mapToObj(row -> text(result, "Lower", row) + "-" + text(result, "Upper", row))
                .toList();
    }

    @Test
    void twoEstimatesAreToldApartFromTheNormalQuantileOn() {
        double critical = 1.959964 * Math.sqrt(2);
        assertThat(sets(rank(published(1, 50, critical + 1e-4, 0), PUBLISHED + SETS)))
                .containsExactly("1-1", "2-2");
        assertThat(sets(rank(published(1, 50, critical - 1e-4, 0), PUBLISHED + SETS)))
                .containsExactly("1-2", "1-2");
    }

    /** R: qtukey(0.95, 5, Inf) is 3.857656. */
    @Test
    void equalErrorsGiveTukeysRange() {
        String options = PUBLISHED + "interval=simultaneous replicates=49999 detailed-items=0";
        assertThat(sets(rank(published(1, 50, 3.89, 2, 2, 2, 0), options)))
                .startsWith("1-4")
                .endsWith("2-5");
        assertThat(sets(rank(published(1, 50, 3.82, 2, 2, 2, 0), options))).containsOnly("1-5");
    }

    /** Once 44 of the 90 claims are made, the critical gap falls from qtukey(0.95, 10, Inf) = 4.474 to about 4.15. */
    @Test
    void steppingDownFindsMore() {
        Table table = published(1, 50, 4.3, 0, -50, -100, -150, -200, -250, -300, -350, -400);
        assertThat(sets(rank(table, PUBLISHED + SETS))).startsWith("1-1", "2-2");
        assertThat(sets(rank(published(1, 50, 4.3, 0, 2, 2, 2, 2, 2, 2, 2, 2), PUBLISHED + SETS)))
                .containsOnly("1-10");
    }

    /** R: qt(0.975, 8) is 2.306004, and Welch's degrees of freedom are 8. */
    @Test
    void knownSampleSizesGiveStudentsQuantile() {
        String options = PUBLISHED + "size=n" + SETS;
        assertThat(sets(rank(published(1, 5, 2.307 * Math.sqrt(2), 0), options)))
                .startsWith("1-1");
        assertThat(sets(rank(published(1, 5, 2.305 * Math.sqrt(2), 0), options)))
                .startsWith("1-2");
    }

    @Test
    void aClearWinnerAloneMayBeBest() {
        Result wide = rank(wide(3, 200, 1, 0, 0, 0), "top=2 summary=compact" + SETS);
        assertThat(textsIn(wide.summary(), "May Be Best")).containsExactly("yes", "no", "no", "no");
        assertThat(textsIn(wide.summary(), "May Be in Top K")).containsOnly("yes");
        assertThat(notes(wide, "x1")).contains("may be best holds 1 item: x0").doesNotContain("prediction");
        assertThat(wide.view().answer().orElseThrow()).contains("it is truly the best");
    }

    @Test
    void columnsOfTheSameCasesAreComparedRowByRow() {
        double[] cases =
                Arrays.stream(gaussian(1, 40)).map(z -> Math.exp(2 * z)).toArray();
        double[] noise = gaussian(2, 40);
        Table table = table(
                numbers(
                        "a",
                        IntStream.range(0, 40)
                                .mapToDouble(row -> cases[row] + 0.1 + 0.1 * noise[row])
                                .toArray()),
                numbers("b", cases),
                numbers("same", cases));
        assertThat(sets(rank(table, SETS))).containsExactly("1-1", "2-3", "2-3");
        assertThat(sets(rank(table, "scheme=independent" + SETS))).containsOnly("1-3");
    }

    @Test
    void noSuccessInFewTrialsIsNoCertainty() {
        Table table = table(numbers("s", 3000, 1000, 0), numbers("n", 10_000, 10_000, 5));
        Result result = rank(table, "successes=s trials=n" + SETS);
        assertThat(sets(result)).containsExactly("1-2", "2-3", "1-3");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void manyItemsAreComparedByBonferronisIntervals() {
        // R: qnorm(1 - 0.025 / 600) is 3.9346.
        double[] estimates = new double[600];
        estimates[0] = 2 * 3.94;
        estimates[1] = 2 * 3.93;
        Result result = rank(published(1, 50, estimates), PUBLISHED + "interval=simultaneous replicates=99");
        assertThat(sets(result)).startsWith("1-2", "1-600", "2-600");
        assertThat(text(result, "Method")).startsWith("Bonferroni");
    }

    @Property(tries = 20, seed = "1")
    void setsHoldTheObservedRanksAndMirrorWithTheOrder(@ForAll long seed) {
        Table table = wide(seed, 15, 2, 1, 1, 0, -2);
        for (String statistic : List.of("mean", "median", "sd")) {
            String options = "interval=simultaneous replicates=199 level=0.9 statistic=" + statistic;
            Result result = rank(table, options);
            Result wider = rank(table, options + " level=0.999");
            for (String item : textsIn(result.summary(), "Term")) {
                assertThat(value(result, item, "Rank"))
                        .isBetween(value(result, item, "Lower"), value(result, item, "Upper"));
                assertThat(value(wider, item, "Lower")).isLessThanOrEqualTo(value(result, item, "Lower"));
            }
        }
        // Too few draws leave Bonferroni's bound, which has no chance in it.
        Result higher = rank(table, "interval=simultaneous replicates=9");
        Result lower = rank(table, "interval=simultaneous replicates=9 better=lower");
        for (String item : textsIn(higher.summary(), "Term")) {
            assertThat(value(lower, item, "Upper")).isEqualTo(6 - value(higher, item, "Lower"));
        }
    }

    @Test
    void skewedItemsOfUnequalSizesAreSeldomToldApart() {
        long apart = LongStream.range(0, 200)
                .filter(seed -> {
                    Table table = samples(IntStream.of(8, 15, 40, 120)
                            .mapToObj(rows -> Arrays.stream(gaussian(1000 * seed + rows, rows))
                                    .map(Math::exp)
                                    .toArray())
                            .toArray(double[][]::new));
                    return !sets(rank(table, "value=x item=g interval=simultaneous replicates=99")).stream()
                            .allMatch("1-4"::equals);
                })
                .count();
        assertThat(apart).isLessThanOrEqualTo(10);
    }

    @Test
    void eachIntervalHasItsRowAndTheSameAtAnyThreadCount() {
        String options = SCHOOLS + "interval=prediction,simultaneous replicates=499";
        Result both = run(new RankIntervals(), example("exam"), options, 1);
        assertThat(textsIn(both.summary(), "Interval")).hasSize(130).startsWith("rank prediction", "simultaneous");
        assertThat(sets(both).get(0))
                .isEqualTo(
                        sets(rank(example("exam"), SCHOOLS + "replicates=499")).get(0));
        assertThat(cells(run(new RankIntervals(), example("exam"), options, 3).summary()))
                .isEqualTo(cells(both.summary()));
        assertThatThrownBy(() -> rank(example("exam"), options + " conditional=true"))
                .hasMessageContaining("'conditional' applies only");
    }
}
