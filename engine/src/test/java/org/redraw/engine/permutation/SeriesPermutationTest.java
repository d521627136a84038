package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.redraw.engine.Result;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.table.Table;

class SeriesPermutationTest {
    private static final String SERIES = "columns=steps with=mood statistic=pearson order-by=day";

    @Test
    void noShiftOfTheTwoSeriesIsAsCorrelated() {
        Result result = run(new PermutationTest(), caseFile("two-series"), SERIES);

        assertThat(number(result, "P-Value")).isEqualTo(1.0 / 90);
        assertThat(text(result, "Method")).isEqualTo("exact circular-shift test");
    }

    @Test
    void theTablesOrderDoesNotMatter() {
        Table sorted = caseFile("two-series");
        int[] mixed = IntStream.range(0, 90).map(row -> 37 * row % 90).toArray();
        Table table = new Table(sorted.spec().names().stream()
                .map(name -> numbers(name, Vectors.pick(numbersIn(sorted, name), mixed)))
                .toList());

        assertThat(numbersIn(
                        run(new PermutationTest(), table, SERIES + " scheme=blocks")
                                .replicates(),
                        "Value"))
                .containsExactly(numbersIn(
                        run(new PermutationTest(), sorted, SERIES + " scheme=blocks")
                                .replicates(),
                        "Value"));
    }

    private static List<String> listed(SeriesOrders orders) {
        return IntStream.range(0, (int) orders.count())
                .mapToObj(index -> {
                    int[] order = new int[orders.positions()];
                    orders.list(index, order);
                    return Arrays.stream(order).mapToObj(Integer::toString).collect(Collectors.joining());
                })
                .toList();
    }

    @Test
    void eachStratumIsShiftedApart() {
        assertThat(listed(new SeriesOrders(List.of(0, 3, 5), OptionalInt.empty())))
                .containsExactlyInAnyOrder("01234", "12034", "20134", "01243", "12043", "20143");
    }

    @Test
    void leftOverRowsLengthenABlock() {
        assertThat(listed(new SeriesOrders(List.of(0, 7), OptionalInt.of(2))))
                .containsExactlyInAnyOrder("0123456", "0145623", "2301456", "2345601", "4560123", "4562301");
    }

    @Test
    void twoTrendsAreWarnedOf() {
        double[] days = IntStream.range(0, 200).asDoubleStream().toArray();
        double[] steps = gaussian(1, 200);
        double[] mood = gaussian(2, 200);
        Table table = table(numbers("day", days), numbers("steps", steps), numbers("mood", mood));
        assertThat(run(new PermutationTest(), table, SERIES).warnings()).isEmpty();

        Vectors.add(steps, 0.015, days);
        Vectors.add(mood, -0.015, days);
        table = table(numbers("day", days), numbers("steps", steps), numbers("mood", mood));
        assertThat(text(run(new PermutationTest(), table, SERIES), "Notes")).contains("Both series trend");
    }

    @Test
    void samplesTakeNoScheme() {
        assertThatThrownBy(() -> run(new PermutationTest(), caseFile("mice"), "samples=arm scheme=blocks"))
                .hasMessageContaining("'scheme' applies only to an association");
    }
}
