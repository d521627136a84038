package org.redraw.engine.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class SeveralSamplesTest {
    @Test
    void eachClusterIsTestedAgainstTheRest() {
        Result result = run(
                new PermutationTest(),
                caseFile("one-against-rest"),
                "samples=cluster comparisons=against-rest statistic=mean two-sided=absolute shift-interval=never");
        double[] raw = numbersIn(result.summary(), "P-Value");

        assertThat(raw[0]).isCloseTo(0.00066, within(0.000005));
        assertThat(Arrays.copyOfRange(raw, 1, 3)).containsExactly(values(0.193, 0.081), within(0.0005));
        assertThat(numbersIn(result.summary(), "Adjusted P-Value"))
                .containsExactly(
                        Arrays.stream(raw).map(p -> 1 - Math.pow(1 - p, 3)).toArray(), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"permutation-test", "bootstrap-test"})
    void simultaneousIntervalsAreWiderAndAgreeWithTheAdjustedTests(String command) {
        Table plants = example("plantgrowth");
        Result family = run(
                analysis(command),
                plants,
                "samples=group comparisons=all-pairs replicates=1999"
                        + (command.startsWith("perm") ? " enumerate=never" : ""));
        Result alone = run(
                analysis(command),
                plants,
                "samples=group labels=ctrl,trt1 replicates=1999"
                        + (command.startsWith("perm") ? " enumerate=never" : ""));

        assertThat(textsIn(family.summary(), "Interval")).hasSize(3).allMatch(name -> name.endsWith(", simultaneous"));
        assertThat(number(family, "P-Value")).isEqualTo(number(alone, "P-Value"));
        assertThat(number(family, "Lower")).isLessThan(number(alone, "Lower"));
        for (int row = 0; row < 3; row++) {
            assertThat(number(family, "Adjusted P-Value", row) <= 0.05)
                    .isEqualTo(number(family, "Lower", row) * number(family, "Upper", row) > 0);
        }
    }

    @Test
    void tooFewArrangementsForTheFamilyAreWarnedOf() {
        Table table = samples(values(1, 2, 3, 4), values(11, 12, 13, 14), values(21, 22, 23, 24));

        assertThat(text(run(new PermutationTest(), table, "samples=g comparisons=all-pairs"), "Notes"))
                .contains("the adjusted p-value cannot fall below");
    }
}
