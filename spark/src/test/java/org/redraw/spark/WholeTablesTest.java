package org.redraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.spark.Local.collect;
import static org.redraw.spark.Local.locally;
import static org.redraw.spark.Local.onSpark;
import static org.redraw.spark.Local.requireSame;
import static org.redraw.spark.Local.tables;
import static org.redraw.spark.Local.visits;
import static org.redraw.spark.TestSession.SPARK;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;

/** The splits by groups and by replicates, whose tasks hold their rows. */
class WholeTablesTest {
    private static final String SEEDED = " --replicates 59 --seed 1";

    /** One region lacks the arm b. In another the labels all look like numbers, and would sort so by themselves. */
    private static final Dataset<Row> VISITS = visits(SPARK, 360, 3)
            .filter("not (region <=> '9' and arm = 'b')")
            .withColumn(
                    "label", functions.expr("if(region <=> 'north' and shop = 0, 'other', cast(shop + 7 as string))"))
            .withColumn("event", functions.expr("if(y > 10, 'yes', 'no')"))
            .cache();

    private static final Table TABLE = collect(VISITS);

    static Stream<String> analyses() {
        return Stream.of(
                "bootstrap --columns x,y --statistic median,mean --interval bca,studentized" + SEEDED,
                "bootstrap --columns x --samples arm --scheme cluster --clusters label --summary compact" + SEEDED,
                "bootstrap --columns x --samples arm --scheme poisson" + SEEDED,
                "jackknife --columns x --scheme delete-d" + SEEDED,
                "permutation-test --columns x,y --samples arm" + SEEDED,
                "bootstrap-test --columns x --samples arm" + SEEDED,
                "rank --item label --value y" + SEEDED,
                "cross-validation --response y --predictors z,label --scheme 632-plus" + SEEDED,
                "score --truth event --positive yes --predictions z,x --metric auc" + SEEDED,
                "regression-bootstrap --response event --predictors z --model logistic" + SEEDED,
                "one-way --value y --block label --treatment arm" + SEEDED,
                "two-way --value y --row label --column user" + SEEDED,
                "regression-bootstrap --response y --predictors z,label" + SEEDED,
                "regression-jackknife --response x --predictors z",
                "residual-permutation --response y --predictors z,x" + SEEDED);
    }

    @Test
    void everyAnalysisThatHasGroupsIsTried() {
        assertThat(analyses().map(command -> command.split(" ", -1)[0]))
                .containsAll(Analyses.all().stream()
                        .filter(each ->
                                each.options().contains(RunOptions.GROUP) && !(each instanceof SummarizeReplicates))
                        .map(Analysis::command)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void groupsGetExactlyTheLocalResult(String analysis) {
        String command = analysis + " --group region --split groups";
        Map<Output, Table> expected = new TreeMap<>(locally(TABLE, command).tables());
        expected.computeIfPresent(Output.PREDICTIONS, (output, table) -> byGroup(table));
        requireSame(tables(onSpark(VISITS, command)), expected, 0);
    }

    /** One machine lists predictions in the order of the input. */
    private static Table byGroup(Table table) {
        Rows rows = Rows.of(table);
        return rows.empty()
                .add(
                        rows,
                        Stream.of("10", "9", "north", "(missing)")
                                .flatMapToInt(group -> IntStream.range(0, table.rowCount())
                                        .filter(row ->
                                                table.column("Group").text(row).equals(group))))
                .table();
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void replicatesMergeIntoExactlyTheLocalResult(String analysis) {
        String command = analysis + (analysis.contains("--replicates") ? " --split replicates" : "");
        Result local = locally(TABLE, command);
        SparkResult result = onSpark(VISITS, command);
        requireSame(tables(result), local.tables(), 0);
        assertThat(result.warnings()).isEqualTo(local.warnings());
    }

    @Test
    void smallGroupsShareTasksAndKeepTheirOrder() {
        String command =
                "bootstrap --columns y --group user,arm,shop --replicates 20 --seed 1 --replicates-table-limit 100";
        Result local = locally(TABLE, command);
        SparkResult result = onSpark(VISITS, command);
        assertThat(result.summary().rdd().getNumPartitions())
                .isBetween(30, local.summary().rowCount() / 2);
        requireSame(collect(result.summary()), local.summary(), 0);
        assertThat(result.replicates().count()).isBetween(20L, 100L);
        assertThat(result.warnings())
                .anyMatch(line -> line.contains("Small sample"))
                .anyMatch(line -> line.contains("The Replicates table leaves out"));
        assertThat(result.report()).contains("user=29");
    }

    @Test
    void aSurveysGroupsStayTogether() {
        String command =
                "bootstrap --columns x --sampling-weights y --clusters user --scheme survey --group region" + SEEDED;
        requireSame(tables(onSpark(VISITS, command)), locally(TABLE, command).tables(), 0);
        assertThatThrownBy(() -> onSpark(VISITS, command + " --split groups")).hasMessageContaining("domains");
    }

    @Test
    void whatDrawsNothingOrHasNoShardsRunsInOneTask() {
        Dataset<Row> few = VISITS.filter("id < 10");
        for (String command : List.of(
                "permutation-test --columns y --samples arm --seed 1",
                "bootstrap --columns y --scheme balanced" + SEEDED,
                "resample --replicates 3 --seed 1")) {
            requireSame(
                    tables(onSpark(few, command)),
                    locally(collect(few), command).tables(),
                    0);
        }
    }

    @Test
    void aJobThatIsAShardListsShardsThatMergeLocally() {
        String command = "regression-bootstrap --response y --predictors z" + SEEDED;
        Shards shards = new Shards(
                collect(onSpark(VISITS, command + " --first-replicate 1").replicates()));
        assertThat(shards.settings(Settings.defaults()).get(RunOptions.REPLICATES))
                .isEqualTo(59);
    }

    @Test
    void aGroupThatIsTooLargeIsRefusedByName() {
        Dataset<Row> large =
                SPARK.range(0, 2_000_000, 1, 2).selectExpr("if(id < 50, 1, 2) as plant", "id as x", "id % 2 as arm");
        assertThatThrownBy(() -> onSpark(large, "bootstrap --columns x --samples arm --group plant"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the group '2' of 1999950 rows", "spark.executor.memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups", "replicates"})
    void theDriverCollectsNoRows(String split) throws TimeoutException {
        Dataset<Row> many = visits(SPARK, 50_000, 2);
        Traffic traffic =
                Traffic.of(() -> onSpark(many, "bootstrap --columns x,y --group arm --split " + split + SEEDED));
        assertThat(traffic.collected()).isLessThan(100_000);
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap --columns x --split rows,by rows: only sums",
        "bootstrap --columns x --split groups,by groups: it has none",
        "jackknife --columns x --split replicates,has no shards",
        "bootstrap --columns x --scheme poisson --first-replicate 5 --seed 1,a shard needs the whole table",
        "bootstrap --columns x --split sideways,must be automatic",
        "bootstrap --columns x --threads 2,has no option --threads"
    })
    void aSplitThatDoesNotSuitIsRefused(String command, String reason) {
        assertThatThrownBy(() -> onSpark(VISITS, command))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
