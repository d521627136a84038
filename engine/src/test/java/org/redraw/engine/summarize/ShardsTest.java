package org.redraw.engine.summarize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.redraw.engine.testing.Runs.analysis;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.numbersIn;
import static org.redraw.engine.testing.Runs.run;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Runs.textsIn;
import static org.redraw.engine.testing.Tables.caseFile;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Result;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.crossvalidation.CrossValidation;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;
import org.redraw.engine.testing.Batches;
import org.redraw.engine.testing.Tables;

class ShardsTest {
    private static final int[] STARTS = {1, 31, 33, 120, 200};

    static Table stacked(List<Table> tables) {
        TableBuilder all = new TableBuilder(tables.get(0).spec());
        for (Table table : tables) {
            for (int index = 0; index < table.rowCount(); index++) {
                TableBuilder.Row row = all.addRow();
                for (Column column : table.columns()) {
                    if (column instanceof IntegerColumn integers && !column.isMissing(index)) {
                        row.integer(column.spec(), integers.integer(index));
                    } else if (column instanceof NumberColumn) {
                        row.number(column.spec(), column.number(index));
                    } else if (column instanceof TextColumn) {
                        row.text(column.spec(), column.text(index));
                    }
                }
            }
        }
        return all.build();
    }

    private static Table shard(String options, int first, int count) {
        return run(
                        new Bootstrap(),
                        example("aircondit"),
                        options + " first-replicate=" + first + " replicates=" + count)
                .replicates();
    }

    private static Result merge(Table data, List<Table> parts) {
        Shards shards = new Shards(stacked(parts));
        return shards.merge(
                shards.analysis().plan(data.spec(), shards.settings(Settings.defaults())),
                new Batches(data, 200_000),
                Host.withThreads(1));
    }

    private static void assertRefused(String message, Table... parts) {
        assertThatThrownBy(() -> merge(example("aircondit"), List.of(parts)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bootstrap        | plantgrowth | group=group statistic=mean,median interval=bca,studentized,normal inner-replicates=10
            bootstrap        | aircondit   | statistic=mean,median,sd,kurtosis interval=double,automatic
            bootstrap        | dyestuff    | scheme=cluster clusters=Batch
            bootstrap        | aircondit   | scheme=subsampling statistic=max rate=1
            bootstrap        | aircondit   | scheme=parametric family=gamma
            bootstrap        | aircondit   | scheme=bayesian
            bootstrap        | sleep       | columns=extra samples=group pairs=ID expression=mean(x)/mad(x)
            bootstrap        | cars        | expression=kendall(dist,speed)*gini(dist)
            bootstrap        | plantgrowth | samples=group comparisons=all-pairs contrast=standardized interval=percentile
            bootstrap        | plantgrowth | scheme=poisson samples=group reference=ctrl statistic=mean,sd
            bootstrap        | nile        | scheme=moving-block
            bootstrap        | nile        | scheme=circular-block order-by=year
            bootstrap        | warpbreaks  | columns=wool statistic=proportion value=A counts=breaks
            bootstrap        | schools-stratified | columns=api00 sampling-weights=pw strata=stype
            bootstrap-test   | sleep       | columns=extra samples=group
            permutation-test | exam        | columns=normexam clusters=school
            permutation-test | cd4         | statistic=kendall scheme=blocks block-length=2 enumerate=never
            permutation-test | exam        | columns=normexam,standLRT samples=sex
            permutation-test | exam        | columns=school samples=sex statistic=chi-square
            permutation-test | plantgrowth | samples=group comparisons=all-pairs enumerate=never
            bootstrap-test   | dyestuff    | clusters=Batch null-value=1500
            bootstrap-test   | cars        | columns=dist sampling-weights=speed null-value=40
            permutation-test | cd4         | enumerate=never null-value=3.5
            permutation-test | sleep       | columns=extra samples=group strata=ID enumerate=never
            jackknife        | cars        | scheme=delete-d statistic=median
            one-way          | sleep       | value=extra block=ID treatment=group statistic=contrast,mean
            one-way          | exam        | value=normexam block=school treatment=sex statistic=contrast
            two-way          | penicillin  | value=diameter row=plate column=sample
            regression-bootstrap | cars  | response=dist functions=b0+b1 interval=studentized,percentile
            regression-bootstrap | exam  | response=normexam predictors=standLRT scheme=wild-cluster clusters=school
            score            | asah        | truth=outcome positive=Poor predictions=s100b,ndka metric=auc,f1 threshold=2 interval=automatic,bca
            rank             | plantgrowth | value=weight item=group fraction=auto,1
            regression-bootstrap | cars  | response=dist functions=-b0/b1
            regression-bootstrap | cars  | response=dist scheme=pairs
            regression-bootstrap | birthwt | model=logistic response=low predictors=lwt,smoke,ptl categorical=ptl
            regression-bootstrap | cd4   | model=quantile response=oneyear
            regression-bootstrap | exam  | response=normexam predictors=standLRT scheme=pairs
            regression-bootstrap | exam  | response=normexam predictors=standLRT,sex absorb=school
            regression-bootstrap | cars  | response=dist predictors=speed interactions=speed:speed
            regression-bootstrap | schools-stratified | response=api00 sampling-weights=pw strata=stype
            regression-jackknife | cars  | response=dist delete=5 functions=-b0/b1
            residual-permutation | cars  | response=dist
            residual-permutation | cars  | response=dist scheme=projected
            residual-permutation | cars  | response=dist scheme=rotation
            residual-permutation | cars  | response=dist scheme=conditional
            """)
    void fourShardsInAnyOrderMergeIntoExactlyTheSingleRun(String command, String file, String options) {
        Table data = example(file);
        List<Table> parts = IntStream.of(2, 0, 3, 1)
                .mapToObj(part -> run(
                                analysis(command),
                                data,
                                options + " first-replicate=" + STARTS[part] + " replicates="
                                        + (STARTS[part + 1] - STARTS[part]))
                        .replicates())
                .toList();

        Result merged = merge(data, parts);

        Result single = run(analysis(command), data, options + " replicates=199");
        assertThat(textsIn(merged.summary(), "Replicates")).contains("199");
        single.tables()
                .forEach((output, table) -> table.spec()
                        .names()
                        .forEach(name -> assertThat(textsIn(merged.table(output), name))
                                .as(name)
                                .isEqualTo(textsIn(table, name))));
        assertThat(merged.warnings()).isEqualTo(single.warnings());
        assertThat(merged.view().figures()).isEqualTo(single.view().figures());
    }

    @Test
    void aMergeComputesOneReplicateOfEachShardAndReadsTheRest() {
        Table parts = stacked(List.of(shard("", 1, 40), shard("", 41, 60)));
        double[] written = numbersIn(parts, "Value");
        double[] read = new double[100];
        List<Integer> computed = new ArrayList<>();

        replay(parts, read, replicate -> {
            computed.add(replicate);
            read[replicate] = written[replicate];
        });

        assertThat(computed).containsExactly(0, 40);
        assertThat(read).isEqualTo(written);
        assertThatThrownBy(() -> replay(parts, read, replicate -> read[replicate] = written[replicate] + 1))
                .hasMessageContaining("one version of Redraw");
    }

    private static void replay(Table parts, double[] into, Runner.Worker worker) {
        new Recording(parts, new ShardLabels(parts.column("Shard")))
                .replay(data -> {})
                .recorders()
                .apply(List.of(new Heading("", "hours", "mean")))
                .fill(List.of(new Recorder.Series(into)), new Runner(Host.withThreads(1)), 1, () -> worker);
    }

    @Test
    void aShardShowsTheNumbersOfTheWholeJob() {
        Table whole = run(new Bootstrap(), example("aircondit"), "replicates=9").replicates();
        Table part = shard("", 7, 3);

        assertThat(numbersIn(part, "Replicate")).containsExactly(7, 8, 9);
        assertThat(numbersIn(part, "Value")).containsExactly(Arrays.copyOfRange(numbersIn(whole, "Value"), 6, 9));
    }

    @Test
    void shardsThatOverlapOrLeaveAGapAreRefused() {
        assertRefused("1 to 10 and 10 to 19 overlap", shard("", 1, 10), shard("", 10, 10));
        assertRefused("overlap", shard("", 1, 10), shard("", 1, 10));
        assertRefused("replicates 11 to 11", shard("", 1, 10), shard("", 12, 10));
        assertRefused("replicates 1 to 4", shard("", 5, 10));
    }

    @Test
    void shardsOfDifferentJobsAreRefused() {
        assertRefused("option 'seed' is '1' in one and '2'", shard("", 1, 10), shard("seed=2", 11, 10));
        assertRefused("option 'level' is its default", shard("", 1, 10), shard("level=0.9", 11, 10));
        Table other = table(numbers("hours", 1, 2, 3));
        assertRefused(
                "different data",
                shard("", 1, 10),
                run(new Bootstrap(), other, "first-replicate=11 replicates=10").replicates());
        assertThatThrownBy(() -> merge(other, List.of(shard("", 1, 10)))).hasMessageContaining("other data");
    }

    @Test
    void aShardWhoseNumbersWereRoundedIsRefused() {
        Table whole = shard("", 1, 10);
        double[] rounded = Arrays.stream(numbersIn(whole, "Value"))
                .map(value -> Math.rint(value * 1e9) / 1e9)
                .toArray();

        assertRefused(
                "not as it was written",
                new Table(whole.columns().stream()
                        .map(column -> column.name().equals("Value") ? numbers("Value", rounded) : column)
                        .toList()));
    }

    @Test
    void aShardNeedsASeedAndDrawsThatDoNotDependOnTheirNumber() {
        assertThatThrownBy(() -> shard("scheme=balanced", 1, 10))
                .hasMessageContaining("'balanced' cannot run in shards");
        assertThatThrownBy(() -> new Bootstrap()
                        .plan(
                                example("aircondit").spec(),
                                Settings.defaults().withText(RunOptions.FIRST_REPLICATE, "1")))
                .hasMessageContaining("share their seed");
    }

    @Test
    void anAnalysisThatNeedsMoreThanItsReplicatesSaysSoInTheShardAndIsRefusedByName() {
        Result part = run(
                new CrossValidation(),
                example("cars"),
                "response=dist scheme=monte-carlo replicates=5 first-replicate=1");

        assertThat(part.warnings()).anyMatch(warning -> warning.contains("cannot merge"));
        assertThatThrownBy(() -> new Shards(part.replicates()))
                .hasMessageContaining("Cross-Validation cannot be merged");
    }

    @Test
    void shardsAndTheirSummariesGiveTheSameBcaIntervalWithoutTheData() {
        List<Result> parts = IntStream.of(1, 101)
                .mapToObj(
                        first -> run(new Bootstrap(), example("aircondit"), "replicates=100 first-replicate=" + first))
                .toList();
        Result single = run(new Bootstrap(), example("aircondit"), "replicates=200");

        Result merged = new SummarizeReplicates(
                        stacked(parts.stream().map(Result::summary).toList()))
                .run(
                        stacked(parts.stream().map(Result::replicates).toList()),
                        Settings.defaults(),
                        Host.withThreads(1));

        for (String name : List.of("Method", "Interval", "Lower", "Upper", "Bias", "Std. Error", "Seed")) {
            assertThat(text(merged, name)).as(name).isEqualTo(text(single, name));
        }
    }

    /** The shard is as release 0.1.0 wrote it. */
    @Test
    void aShardOfAMethodSinceCorrectedMergesAsItWasAndWarns() {
        Table shard = Tables.table(
                Tables.numbers("Replicate", 1, 2),
                Tables.numbers("Value", 10.470351155590533, 6.778476133142051),
                Tables.numbers("Std. Error", Double.NaN, Double.NaN),
                Tables.texts("Series", "hf161c500ed1cb157", "hf161c500ed1cb157"),
                Tables.texts(
                        "Shard",
                        "permutation-test replicates=1-2 data=h5bfd6bb77828bf86 checksum=7a1787f46b50cfaf"
                                + " columns=y samples=g seed=1 statistic=f strata=s",
                        ""));
        Result merged = merge(caseFile("uneven-strata"), List.of(shard));

        assertThat(number(merged, "Test Statistic")).isCloseTo(0.436, within(0.001));
        assertThat(merged.warnings()).anyMatch(warning -> warning.contains("0.1.0"));
    }
}
