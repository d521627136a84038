package org.redraw.engine.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

class RowOrderTest {
    private static int[] sorted(String cells) {
        Column column = texts("t", cells.split(" ; ", -1));
        return new RowOrder(table(column), column)
                .sort(IntStream.range(0, column.size()).toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 ; 9.5 ; 1e2",
                "2022-10-02 ; 2022-9-30 ; 2023-01-01",
                "2022-03-01T10:00:00.5 ; 2022-03-01T10:00 ; 2022-03-01 10:00:01",
                "2022-10-30T02:15+01:00[Europe/Paris] ; 2022-10-30T02:30+02:00[Europe/Paris] ; 2022-10-30T01:20Z",
                "12:30 PM ; 12:10 am ; 1:00 PM",
                "10:00 ; 9:05:59 ; 23:00",
                "PT1H ; PT59M30.5S ; PT100H",
                "01.03.2022 ; 02.02.2022 ; 01.01.2023",
                "1/3/2022 ; 28/2/2022 ; 2/3/2022",
                "3/1/22 9:00 ; 2/28/22 17:00 ; 3/1/22 10:00",
                "1-Apr-2022 ; 3-Feb-2022 ; 2-Aug-2022",
                "April 1, 2022 ; Feb 3, 2022 ; Aug 2, 2022",
                "2022-10 ; 2022-9 ; 2023-01",
                "Apr 2022 ; Dec 2021 ; Aug 2022",
                "Q1 2023 ; Q4 2022 ; Q2 2023",
                "2022-W10 ; 2022-W9 ; 2023-W1"
            })
    void theSecondCellComesFirstAndTheThirdLast(String cells) {
        assertThat(sorted(cells)).containsExactly(1, 0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/2/2022 ; 2/1/2022     | may start with the day or with the month
            Monday ; Tuesday        | is 'Monday' in row
            2022-02-28 ; 2022-02-30 | is '2022-02-30' in row
            """)
    void textThatGivesNoSureOrderIsRefused(String cells, String message) {
        assertThatThrownBy(() -> sorted(cells))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void shuffledDaysGiveTheErrorOfTheSortedSeriesOrAWarning() {
        Table days = caseFile("unsorted-days");
        Result ordered = run(analysis("bootstrap"), days, "scheme=moving-block order-by=date");
        assertThat(number(ordered, "Std. Error")).isCloseTo(0.178, withinPercentage(3));
        assertThat(text(run(analysis("bootstrap"), days, "scheme=moving-block replicates=99"), "Notes"))
                .contains("not in the order of column 'date'");
        assertThat(text(
                        run(analysis("bootstrap"), example("nile"), "columns=flow scheme=moving-block replicates=99"),
                        "Notes"))
                .doesNotContain("not in the order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "jackknife"})
    void theCheckOfDependenceFollowsTheOrder(String command) {
        Table days = caseFile("unsorted-days");
        assertThat(text(run(analysis(command), days, "replicates=999"), "Warnings"))
                .isEmpty();
        assertThat(text(run(analysis(command), days, "replicates=999 order-by=date"), "Warnings"))
                .isEqualTo("dependence");
    }

    @Property(tries = 10, seed = "1")
    void theTablesOwnOrderDoesNotMatter(@ForAll long seed) {
        double[] x = gaussian(seed, 60);
        double[] times = gaussian(seed + 1, 60);
        int[] order = IntStream.range(0, 60)
                .boxed()
                .sorted(Comparator.comparing(row -> times[row]))
                .mapToInt(row -> row)
                .toArray();
        String options = "columns=x scheme=stationary-block replicates=20";
        assertThat(numbersIn(
                        run(analysis("bootstrap"), table(numbers("x", x), numbers("t", times)), options + " order-by=t")
                                .replicates(),
                        "Value"))
                .isEqualTo(numbersIn(
                        run(analysis("bootstrap"), table(numbers("x", Vectors.pick(x, order))), options)
                                .replicates(),
                        "Value"));
    }
}
