package org.redraw.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.oneSample;
import static org.redraw.engine.testing.Tables.samples;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.choice.SummaryForm;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.resample.LoopResults;
import org.redraw.engine.resample.Resampler;
import org.redraw.engine.resample.Resamples;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import org.redraw.engine.testing.Batches;

class CompactSummaryTest {
    private static final Host HOST = Host.withThreads(1);
    private static final Settings COMPACT = Settings.defaults().with(RunOptions.SUMMARY, SummaryForm.COMPACT);

    private static Table compact(String command, Table data, String options) {
        Analysis analysis = analysis(command);
        Plan plan = analysis.plan(data.spec(), settings(analysis, options + " summary=compact"));
        Table summary = plan.run(data, HOST).summary();
        assertThat(summary.spec()).isEqualTo(plan.outputs().get(Output.SUMMARY));
        return summary;
    }

    private static List<Optional<String>> cells(List<Column> columns, int row) {
        return columns.stream()
                .map(column -> Optional.of(column.text(row)).filter(text -> !column.isMissing(row)))
                .toList();
    }

    /** The estimates are plain means, least-squares coefficients and PRESS over n of the data sets. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bootstrap        | plantgrowth | samples=group labels=ctrl,trt2 | difference in mean | -0.494 | Std. Error
            bootstrap        | plantgrowth | samples=group labels=ctrl,trt2 contrast=ratio | ratio of mean | 0.9106 | Std. Error
            jackknife        | aircondit   | statistic=mean                 | mean               | 108.083 | Std. Error
            permutation-test | plantgrowth | samples=group labels=ctrl,trt2 | difference in mean | -0.494 | P-Value,BH P-Value,Max-T P-Value,Test,Test Statistic
            permutation-test | darwin      | statistic=t                    | mean               | 20.933 | P-Value,BH P-Value,Max-T P-Value,Test,Test Statistic
            permutation-test | sleep       | columns=extra samples=group pairs=ID | mean of paired differences | -1.58 | P-Value,BH P-Value,Max-T P-Value,Test,Test Statistic
            bootstrap-test   | sleep       | columns=extra samples=group    | difference in mean | -1.58  | Std. Error,P-Value,BH P-Value,Test,Test Statistic
            cross-validation | cars        | response=dist scheme=leave-one-out | mean squared error | 246.405 | Std. Error
            one-way          | dyestuff    | value=Yield block=Batch        | mean               | 1527.5 | Std. Error
            one-way          | sleep       | value=extra block=ID treatment=group statistic=contrast | treatment contrast | -1.58 | Std. Error,P-Value
            two-way          | penicillin  | value=diameter row=plate column=sample | mean       | 22.972 | Std. Error
            regression-bootstrap | cars    | response=dist                  | coefficient        | -17.579 | Std. Error,P-Value
            regression-jackknife | cars    | response=dist                  | coefficient        | -17.579 | Std. Error,P-Value
            residual-permutation | cars    | response=dist scheme=rotation  | coefficient        | -17.579 | Std. Error,P-Value
            rank             | plantgrowth | value=weight item=group        | rank by mean       | 1      | Ranked Value,Top K,Top K Probability
            """)
    void theEstimateIsWhatTheIntervalBounds(
            String command, String file, String options, String statistic, double estimate, String further) {
        Table summary = compact(command, example(file), options);

        assertThat(String.join(",", summary.spec().names()))
                .isEqualTo("Term,Statistic,Estimate,Lower,Upper,Level,Interval," + further + ",Rows,Notes,Warnings");
        assertThat(summary.column("Statistic").text(0)).isEqualTo(statistic);
        assertThat(summary.column("Estimate").number(0))
                .isCloseTo(estimate, within(0.001))
                .isBetween(
                        summary.column("Lower").number(0),
                        summary.column("Upper").number(0));
    }

    /** In R, t.test(weight ~ group) of these two gives t = -2.134. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "never"})
    void theTestStatisticStandsApart(String interval) {
        Table summary = compact(
                "permutation-test",
                example("plantgrowth"),
                "samples=group labels=ctrl,trt2 shift-interval=" + interval);

        assertThat(summary.column("Estimate").number(0)).isCloseTo(-0.494, within(1e-9));
        assertThat(summary.column("Test").text(0)).isEqualTo("t");
        assertThat(summary.column("Test Statistic").number(0)).isCloseTo(-2.134, within(0.001));
        assertThat(summary.column("Level").isMissing(0)).isEqualTo(interval.equals("never"));
    }

    /** The nine differences are -4, -2, 0, 1, 3, 5, 7, 9, 11. */
    @Test
    void aTestOfRanksEstimatesTheMedianOfAllDifferences() {
        Table summary =
                compact("permutation-test", samples(values(1, 6, 12), values(1, 3, 5)), "samples=g statistic=rank-sum");

        assertThat(summary.column("Statistic").text(0)).isEqualTo("Hodges-Lehmann shift");
        assertThat(summary.column("Estimate").number(0)).isCloseTo(3, within(1e-6));
    }

    /** In R, anova(lm(weight ~ group)) gives F = 4.846. */
    @Test
    void aTestOfSeveralSamplesEstimatesNothing() {
        Table summary = compact("permutation-test", example("plantgrowth"), "samples=group");

        assertThat(summary.column("Estimate").isMissing(0)).isTrue();
        assertThat(summary.column("Test Statistic").number(0)).isCloseTo(4.846, within(0.001));
    }

    /** The jackknife turns the variance with divisor n into that with n - 1. */
    @Test
    void aCorrectedIntervalHasTheCorrectedEstimate() {
        Table summary = compact("jackknife", oneSample(1, 2, 3, 6), "statistic=population-variance centre=corrected");

        assertThat(summary.column("Statistic").text(0)).isEqualTo("bias-corrected population variance");
        assertThat(summary.column("Estimate").number(0)).isCloseTo(14.0 / 3, within(1e-9));
    }

    @Test
    void aRankingKeepsWhatItRanksBy() {
        Table summary = compact("rank", example("plantgrowth"), "value=weight item=group fraction=0.5,1");

        assertThat(numbersIn(summary, "Estimate")).containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(numbersIn(summary, "Ranked Value"))
                .containsExactly(values(5.526, 5.032, 4.661, 5.526, 5.032, 4.661), within(1e-9));
        assertThat(numbersIn(summary, "Fraction")).containsExactly(0.5, 0.5, 0.5, 1, 1, 1);
    }

    /** Keys that read alike, or that a double cannot tell apart, in columns named like results. */
    private static Table awkwardlyKeyed(long seed) {
        Random random = new Random(seed);
        int rows = 600;
        List<Optional<String>> labels =
                List.of(Optional.empty(), Optional.of("(missing)"), Optional.of(""), Optional.of("a"));
        BitSet missing = new BitSet();
        IntStream.range(0, rows).filter(row -> random.nextInt(3) == 0).forEach(missing::set);
        return table(
                new TextColumn(
                        "Notes",
                        random.ints(rows, 0, labels.size())
                                .mapToObj(index -> labels.get(index).orElse(null))
                                .toArray(String[]::new)),
                new IntegerColumn(
                        "Estimate",
                        random.longs(rows, Long.MAX_VALUE - 2, Long.MAX_VALUE).toArray(),
                        missing),
                numbers(
                        "Group",
                        random.ints(rows, 0, 2)
                                .mapToDouble(index -> index == 0 ? 0.1 + 0.2 : 0.3)
                                .toArray()),
                numbers("x", gaussian(seed, rows)),
                numbers("y", gaussian(seed + 100, rows)),
                numbers("block", random.ints(rows, 0, 3).asDoubleStream().toArray()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bootstrap columns=x replicates=19",
                "bootstrap columns=x replicates=19 scheme=poisson",
                "jackknife columns=x",
                "permutation-test columns=x replicates=19 enumerate=never",
                "bootstrap-test columns=x replicates=19",
                "one-way value=x block=block replicates=19",
                "rank value=x item=block replicates=19",
                "cross-validation response=x predictors=y scheme=leave-one-out",
                "regression-bootstrap response=x predictors=y replicates=19",
                "regression-jackknife response=x predictors=y",
                "residual-permutation response=x predictors=y replicates=19"
            })
    void theKeysJoinEachResultBackToItsRows(String line) {
        String[] words = line.split(" ", 2);
        for (long seed = 1; seed <= 3; seed++) {
            Table data = awkwardlyKeyed(seed);
            Table summary = compact(words[0], data, words[1] + " group=Notes,Estimate,Group");

            List<Column> own = data.columns().subList(0, 3);
            List<Column> keys = summary.columns().subList(0, 3);
            assertThat(keys).map(Column::name).containsExactly("Notes (group)", "Estimate (group)", "Group");
            assertThat(keys)
                    .map(key -> key.spec().type())
                    .isEqualTo(own.stream().map(key -> key.spec().type()).toList());
            assertThat(IntStream.range(0, summary.rowCount())
                            .mapToObj(row -> cells(keys, row))
                            .distinct())
                    .hasSize(4 * 3 * 2);
            for (int row = 0; row < summary.rowCount(); row++) {
                List<Optional<String>> key = cells(keys, row);
                double[] joined = IntStream.range(0, data.rowCount())
                        .filter(each -> cells(own, each).equals(key))
                        .mapToDouble(data.column("x")::number)
                        .toArray();
                if (summary.column("Statistic").text(row).equals("mean")) {
                    assertThat(summary.column("Estimate").number(row))
                            .isCloseTo(Arrays.stream(joined).average().orElseThrow(), within(1e-9));
                } else if (!words[0].equals("rank")) {
                    assertThat(summary.column("Rows").number(row)).isEqualTo(joined.length);
                }
            }
        }
    }

    @Test
    void streamedBatchesGiveKeysOfTheInputsType() {
        Table data = table(numbers("dose", 0.5, 2, 0.5, 2, Double.NaN, Double.NaN), numbers("x", 1, 2, 3, 6, 7, 9));
        Analysis bootstrap = analysis("bootstrap");
        Plan plan = bootstrap.plan(data.spec(), settings(bootstrap, "scheme=poisson group=dose summary=compact"));

        Table summary = plan.run(new Batches(data, 1 << 20), HOST).summary();

        assertThat(summary.spec()).isEqualTo(plan.outputs().get(Output.SUMMARY));
        assertThat(textsIn(summary, "dose")).containsExactly("0.5", "2", "");
        assertThat(numbersIn(summary, "Estimate")).containsExactly(values(2, 4, 8), within(1e-9));
    }

    @Test
    void aResultHasBothFormsAndItsSeedWhateverTheSetting() {
        Result full = run(analysis("bootstrap"), example("aircondit"), "seed=9223372036854775807");
        Result compact = run(analysis("bootstrap"), example("aircondit"), "seed=9223372036854775807 summary=compact");

        assertThat(full.compactSummary().spec()).isEqualTo(compact.summary().spec());
        assertThat(compact.fullSummary().spec()).isEqualTo(full.summary().spec());
        assertThat(numbersIn(compact.summary(), "Lower")).isEqualTo(numbersIn(full.summary(), "Lower"));
        assertThat(compact.seed()).hasValue(Long.MAX_VALUE);
        assertThat(run(analysis("jackknife"), example("aircondit"), "").seed()).isEmpty();
    }

    @Test
    void theFormIsNoPartOfAShardAndIsChosenAtTheMerge() {
        Table data = example("plantgrowth");
        Table shard = run(analysis("bootstrap"), data, "group=group first-replicate=1 replicates=99 summary=compact")
                .replicates();
        Table plain = run(analysis("bootstrap"), data, "group=group first-replicate=1 replicates=99")
                .replicates();
        Shards shards = new Shards(plain);

        Result merged = shards.merge(
                shards.analysis().plan(data.spec(), shards.settings(COMPACT)), new Batches(data, 100), HOST);

        assertThat(textsIn(shard, "Shard")).isEqualTo(textsIn(plain, "Shard"));
        assertThat(textsIn(shard, "Series")).isEqualTo(textsIn(plain, "Series"));
        assertThat(textsIn(merged.summary(), "group")).containsExactly("ctrl", "trt1", "trt2");
    }

    @Test
    void summarizeRefusesACompactSummaryEvenIfItsKeysAreNamedAsInAFullOne() {
        Table data = table(
                texts("Group", "a", "a", "a", "a"),
                texts("Method", "b", "b", "b", "b"),
                texts("g", "c", "c", "d", "d"),
                numbers("x", 1, 2, 4, 8));
        Result test =
                run(analysis("permutation-test"), data, "group=Group,Method summary=compact samples=g enumerate=never");

        assertThatThrownBy(() -> new SummarizeReplicates(test.summary()).run(test.replicates(), COMPACT, HOST))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("compact summary");
        Table again = new SummarizeReplicates(test.fullSummary())
                .run(test.replicates(), COMPACT, HOST)
                .summary();
        assertThat(textsIn(again, "Group")).containsExactly("Group=a, Method=b");
        assertThat(numbersIn(again, "P-Value")).containsExactly(numbersIn(test.summary(), "P-Value"));
    }

    @ParameterizedTest
    @CsvSource({"false, k, 7", "true, Row ID, Row0"})
    void aLoopsEndKeepsItsKeys(boolean rowIds, String column, String firstKey) {
        Table data = example("aircondit");
        Resamples resamples = new Resampler(data.spec(), Settings.defaults().with(RunOptions.REPLICATES, 9)).draw(data);
        Table iteration = table(new IntegerColumn("k", new long[] {7, 8}, new BitSet()), numbers("x", 1, 2));
        Settings end =
                rowIds ? COMPACT.with(SummaryOptions.ROW_IDS, true) : COMPACT.with(RunOptions.GROUP, List.of("k"));
        LoopResults results = new LoopResults(iteration.spec(), end, resamples);
        while (results.next() < results.iterations()) {
            results.add(iteration);
        }

        Table summary = results.finish(HOST).summary();

        assertThat(summary.spec())
                .isEqualTo(LoopResults.outputs(iteration.spec(), end).get(Output.SUMMARY))
                .isEqualTo(results.outputs().get(Output.SUMMARY));
        assertThat(summary.column(column).text(0)).isEqualTo(firstKey);
    }
}
