package org.redraw.engine.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Tables;

class ResampleTableTest {
    private static Table resample(Table data, String options) {
        return run(new ResampleTable(), data, options).table(Output.RESAMPLES);
    }

    private static Map<String, Long> counts(Table table, String... columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Arrays.stream(columns)
                        .map(name -> table.column(name).text(row))
                        .collect(Collectors.joining("/")))
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    }

    @Test
    void aBlockLengthThatKnowsNothingOfTheSeriesIsWarnedOf() {
        Table data = Tables.oneSample(Tables.gaussian(1, 1000));
        String options = "scheme=circular-block replicates=2 ";
        assertThat(run(new ResampleTable(), data, options).warnings())
                .anyMatch(line -> line.contains("too short for a series with a long memory"));
        assertThat(run(new ResampleTable(), data, options + "block-length=10").warnings())
                .isEmpty();
    }

    @Test
    void theOneWayTestWarnsUnlessItsBlocksArePairs() {
        String options = "scheme=one-way replicates=2 ";
        assertThat(run(new ResampleTable(), Tables.caseFile("subjects-items"), options + "block=r treatment=t")
                        .warnings())
                .anyMatch(line -> line.contains("if the effect varies by block"));
        assertThat(run(new ResampleTable(), example("sleep"), options + "block=ID treatment=group")
                        .warnings())
                .isEmpty();
    }

    @Test
    void stackedRowsAndWeightColumnsAreTheBootstrapsResamples() {
        Table data = example("aircondit");
        double[] hours = numbersIn(data, "hours");
        double[] sums = numbersIn(
                run(new Bootstrap(), data, "statistic=sum replicates=5").replicates(), "Value");

        double[] stacked = numbersIn(resample(data, "replicates=5"), "hours");
        Table weights = resample(data, "replicates=3 first-replicate=3 layout=weights");

        for (int replicate = 3; replicate <= 5; replicate++) {
            double[] weight = numbersIn(weights, "Weight " + replicate);
            assertThat(Arrays.stream(stacked, 12 * (replicate - 1), 12 * replicate)
                            .sum())
                    .isCloseTo(sums[replicate - 1], within(1e-9));
            assertThat(IntStream.range(0, 12)
                            .mapToDouble(row -> weight[row] * hours[row])
                            .sum())
                    .isCloseTo(sums[replicate - 1], within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheme=cluster clusters=Batch", "scheme=one-way block=Batch one-way-scheme=V"})
    void copyTellsApartABatchThatIsDrawnTwice(String scheme) {
        Map<String, Long> batches =
                counts(resample(example("dyestuff"), scheme + " replicates=10"), "Replicate", "Batch", "Copy");

        assertThat(batches).hasSize(60);
        assertThat(batches.values()).containsOnly(5L);
    }

    @Test
    void theCopiesOfATwoWayArrayMakeAWholeArrayAgain() {
        Table resamples = resample(example("penicillin"), "scheme=two-way row=plate column=sample replicates=4");

        assertThat(counts(resamples, "Replicate", "plate", "Copy").values())
                .hasSize(4 * 24)
                .containsOnly(6L);
        assertThat(counts(resamples, "Replicate", "sample", "Column Copy").values())
                .hasSize(4 * 6)
                .containsOnly(24L);
    }

    @Test
    void foldsHoldEachRowOutOnceWithEachStratumsShareOrWithWholeClusters() {
        Table stratified = resample(example("plantgrowth"), "scheme=k-fold folds=5 strata=group left-out=true");
        Table grouped = resample(example("dyestuff"), "scheme=grouped folds=3 clusters=Batch left-out=true");

        assertThat(counts(stratified, "Copy", "Original Row ID"))
                .hasSize(60)
                .allSatisfy((key, count) -> assertThat(count).isEqualTo(key.startsWith("0") ? 1 : 4));
        assertThat(counts(stratified, "Copy", "Replicate", "group"))
                .allSatisfy((key, count) -> assertThat(count).isEqualTo(key.startsWith("0") ? 2 : 8));
        assertThat(counts(grouped, "Copy", "Replicate", "Batch").values()).containsOnly(5L);
    }

    @Test
    void onlyTheChosenColumnsArePermutedAndOnlyWithinStrata() {
        Table data = table(numbers("x", 1, 2, 3, 4), texts("y", "a", "b", "c", "d"), texts("s", "p", "q", "p", "q"));

        Table all = resample(data, "scheme=permutation columns=y strata=s");

        assertThat(String.join("", textsIn(all, "y")).split("(?<=\\G....)"))
                .containsExactlyInAnyOrder("abcd", "cbad", "adcb", "cdab");
        assertThat(String.join("", textsIn(all, "x"))).isEqualTo("1234".repeat(4));
    }

    @Test
    void onlyAMissingKeyLeavesARowOutAndAddedColumnsAvoidTakenNames() {
        Table data = table(numbers("Copy", 1, Double.NaN, 3, 4), numbers("s", 1, 1, 1, Double.NaN));

        Table all = resample(data, "strata=s replicates=2 original=true");

        assertThat(textsIn(all, "Copy")).hasSize(9).startsWith("1", "", "3").doesNotContain("4");
        assertThat(all.spec().names()).endsWith("Copy (#1)");
        assertThatThrownBy(() -> resample(data, "strata=s missing=fail"))
                .hasMessageContaining("Column 's' has a missing value in row 'Row3'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scheme=cluster                            | needs option 'clusters'
            folds=5                                   | applies only
            scheme=jackknife layout=weights           | would depend on the rows
            scheme=k-fold folds=60 layout=weights     | give 50 resamples, not 60
            scheme=permutation columns=speed,dist     | changes nothing
            scheme=circular-block block-length=50     | too long
            replicates=20000000                       | Lower option 'replicates'
            """)
    void whatCannotWorkIsRefusedWithItsCause(String options, String message) {
        assertThatThrownBy(() -> resample(example("cars"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStackBeyondTheRowLimitIsRefusedBeforeItIsMade() {
        assertThat(resample(example("aircondit"), "replicates=5 row-limit=60").rowCount())
                .isEqualTo(60);
        assertThatThrownBy(() -> resample(example("aircondit"), "replicates=5 row-limit=59"))
                .hasMessageContainingAll("about 60 rows", "'row-limit'");
        assertThatThrownBy(() -> resample(Tables.oneSample(new double[150_000]), "replicates=9999"))
                .hasMessageContaining("about 1499850000 rows");
    }

    @Test
    void countsAreDrawnAnewInTheirOwnColumnAndKeepTheirSum() {
        Table stack = run(new ResampleTable(), caseFile("counts"), "counts=count replicates=3 original=true")
                .table(Output.RESAMPLES);
        double[] counts = numbersIn(stack, "count");
        assertThat(counts).hasSize(4 * 30).startsWith(numbersIn(caseFile("counts"), "count"));
        assertThat(Arrays.stream(counts, 30, 60).sum()).isEqualTo(19_863);
        assertThat(Arrays.copyOfRange(counts, 30, 60)).isNotEqualTo(Arrays.copyOfRange(counts, 60, 90));
    }

    /** Of a stratum's two clusters one is drawn, and counts twice. */
    @Test
    void aSurveysWeightColumnsAreReplicateWeightsThatBootstrapReadsBack() {
        String design = "sampling-weights=wt strata=stratum clusters=psu replicates=500";
        Table wide = run(new ResampleTable(), caseFile("survey"), design + " scheme=survey layout=weights")
                .table(Output.RESAMPLES);
        assertThat(IntStream.range(0, wide.rowCount())
                        .mapToObj(row -> wide.column("Weight 1").number(row)
                                / wide.column("wt").number(row)))
                .containsOnly(0.0, 2.0);

        Result read = run(analysis("bootstrap"), wide, "columns=bmi sampling-weights=wt replicate-weights=Weight*");
        Result drawn = run(analysis("bootstrap"), caseFile("survey"), "columns=bmi " + design);
        assertThat(numbersIn(read.replicates(), "Value"))
                .containsExactly(numbersIn(drawn.replicates(), "Value"), within(1e-9));
        assertThat(number(read, "Degrees of Freedom")).isEqualTo(15);
    }
}
