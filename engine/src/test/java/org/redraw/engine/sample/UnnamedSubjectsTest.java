package org.redraw.engine.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.table.Table;

class UnnamedSubjectsTest {
    private static final String DEPENDENCE = "Dependence: rows with the same";

    private static String warnings(String command, Table table, String options) {
        return run(analysis(command), table, options).warnings().toString();
    }

    /** Two samples of so many rows, each numbered from 0. */
    private static Table numbered(int rows, double[] x) {
        return table(
                numbers("x", x),
                numbers(
                        "g",
                        IntStream.range(0, 2 * rows)
                                .mapToDouble(row -> row < rows ? 0 : 1)
                                .toArray()),
                numbers(
                        "Subject ID",
                        IntStream.range(0, 2 * rows)
                                .mapToDouble(row -> row % rows)
                                .toArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "jackknife", "permutation-test", "bootstrap-test"})
    void beforeAndAfterInLongFormIsSentToPairs(String command) {
        Table table = caseFile("before-after");

        assertThat(warnings(command, table, "columns=score samples=time"))
                .contains(DEPENDENCE + " 'subject'", "option 'pairs'");
        assertThat(warnings(command, table, "columns=score samples=time pairs=subject"))
                .doesNotContain(DEPENDENCE);
    }

    @Test
    void severalRowsOfASubjectAreSentToClusters() {
        assertThat(warnings("jackknife", caseFile("mice"), "columns=size samples=arm"))
                .contains(DEPENDENCE + " 'mouse'", "option 'clusters'");
    }

    @Test
    void independentSamplesThatAreNumberedAlikeSeldomWarn() {
        assertThat(IntStream.range(0, 200)
                        .filter(seed -> warnings("jackknife", numbered(15, gaussian(seed, 30)), "columns=x samples=g")
                                .contains(DEPENDENCE)))
                .hasSizeLessThanOrEqualTo(10);
    }

    @Test
    void samplesThatWereSortedAndThenNumberedAreNoPairs() {
        double[] x = gaussian(1, 30);
        Arrays.sort(x, 0, 15);
        Arrays.sort(x, 15, 30);

        assertThat(warnings("jackknife", numbered(15, x), "columns=x samples=g"))
                .doesNotContain(DEPENDENCE);
    }
}
