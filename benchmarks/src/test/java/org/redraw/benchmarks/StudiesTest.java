package org.redraw.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StudiesTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    @Test
    void anUnknownStudyIsRefusedByName() {
        assertThat(Studies.run(List.of("nothing"), out, out)).isEqualTo(2);
        assertThat(printed.toString(UTF_8)).contains("no study 'nothing'");
    }

    @Test
    void aTableShowsProportionsAndAveragesWithTheirStandardErrors() {
        Proportion proportion = new Proportion();
        Average average = new Average();
        for (int value = 1; value <= 4; value++) {
            proportion.add(value > 2);
            average.add(value);
        }
        MarkdownTable table = new MarkdownTable("Case", "Share", "Mean", "Ratio");
        table.row("a|b", proportion, average, 0.25);
        table.print(out);
        assertThat(printed.toString(UTF_8).lines())
                .startsWith(
                        "| Case | Share | Mean | Ratio |",
                        "|---|---|---|---|",
                        "| a\\|b | 0.500 ± 0.250 | 2.500 ± 0.645 | 0.250 |");
    }

    @Test
    void aShorterRunRepeatsTheFirstSimulationsOfALongerOne() {
        List<Long> longer = Simulations.run(100, 1, SplittableRandom::nextLong);
        assertThat(longer).doesNotHaveDuplicates();
        assertThat(Simulations.run(10, 1, SplittableRandom::nextLong)).isEqualTo(longer.subList(0, 10));
    }
}
