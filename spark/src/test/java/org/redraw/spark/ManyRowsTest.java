package org.redraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.spark.Local.collect;
import static org.redraw.spark.Local.locally;
import static org.redraw.spark.Local.onSpark;
import static org.redraw.spark.Local.requireSame;
import static org.redraw.spark.Local.tables;
import static org.redraw.spark.Local.visits;
import static org.redraw.spark.TestSession.SPARK;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;

class ManyRowsTest {
    private static final String POISSON = " --scheme poisson --replicates 59 --seed 1";
    private static final String KEYED = POISSON + " --clusters user";
    private static final double ROUNDING = 1e-9;
    private static final Dataset<Row> VISITS = visits(SPARK, 12_000, 3);
    private static final Table TABLE = collect(VISITS);
    private static final AtomicInteger FAILURES = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bootstrap --columns x,y --statistic mean,sd,geometric-mean --group region --interval bca,automatic",
                "bootstrap --columns x --with y --statistic ratio-of-means --samples arm --summary compact",
                "bootstrap --columns x --counts shop",
                "bootstrap --expression (mean(x)-1)/sd(y) --samples arm --contrast ratio",
                "regression-bootstrap --response y --predictors z,x,arm --group region --functions b1/b0"
            })
    void withAKeyTheResultIsTheLocalOneInAnyPartitionsAndOrder(String command) {
        Map<Output, Table> expected = locally(TABLE, command + KEYED).tables();
        requireSame(tables(onSpark(VISITS, command + KEYED)), expected, ROUNDING);
        // Most of these partitions are empty.
        Dataset<Row> scattered = VISITS.repartition(7, functions.col("arm")).sortWithinPartitions("z");
        requireSame(tables(onSpark(scattered, command + KEYED)), expected, ROUNDING);
    }

    @Test
    void aRetriedTaskChangesNoDigit() {
        Dataset<Row> failing = VISITS.filter((FilterFunction<Row>) row -> {
            if (row.getLong(0) == 7000 && TaskContext.get().attemptNumber() == 0) {
                FAILURES.incrementAndGet();
                throw new IllegalStateException("This task fails once");
            }
            return true;
        });
        for (String command : List.of("bootstrap --columns x" + KEYED, "bootstrap --columns x" + POISSON)) {
            requireSame(tables(onSpark(failing, command)), tables(onSpark(VISITS, command)), 0);
        }
        assertThat(FAILURES).hasValue(2);
    }

    @Test
    void withoutAKeyTheNotesSayWhatTheResultDependsOn() {
        String command = "bootstrap --columns x" + POISSON;
        Result local = locally(TABLE, command);
        SparkResult whole = onSpark(VISITS.coalesce(1), command);
        requireSame(collect(whole.replicates()), local.replicates(), 0);
        Row split = onSpark(VISITS, command).summary().first();
        assertThat(split.<String>getAs("Notes")).contains("only on the same partitions in the same order");
        assertThat(split.<Double>getAs("Lower"))
                .isNotEqualTo(local.summary().column("Lower").number(0));
    }

    @Test
    void theRowsAreReadOnceAndNeitherShuffledNorCollected() throws TimeoutException {
        LongAccumulator reads = SPARK.sparkContext().longAccumulator();
        Dataset<Row> counted = visits(SPARK, 200_000, 2).filter((FilterFunction<Row>) row -> {
            reads.add(1);
            return true;
        });
        Traffic traffic = Traffic.of(() -> onSpark(counted, "bootstrap --columns x" + KEYED));
        assertThat(reads.value()).isEqualTo(200_000);
        assertThat(traffic.shuffled()).isZero();
        assertThat(traffic.collected()).isLessThan(400_000);
    }

    @Test
    void summarizeReplicatesGivesTheIntervalsAgain() {
        SparkResult result = onSpark(VISITS, "bootstrap --columns x,y --group arm" + KEYED);
        Table summary = collect(result.summary());
        Table again = new SummarizeReplicates(summary)
                .run(collect(result.replicates()), Settings.defaults(), Host.withThreads(1))
                .summary();
        List<String> answer = List.of("Group", "Term", "Method", "Estimate", "Interval", "Lower", "Upper", "Seed");
        requireSame(
                new Table(answer.stream().map(again::column).toList()),
                new Table(answer.stream().map(summary::column).toList()),
                0);
    }

    @Test
    void aDrawnSeedIsSharedByTheTasksAndReported() {
        String command = "bootstrap --columns x --scheme poisson --clusters user --replicates 20";
        Table summary = collect(onSpark(VISITS, command).summary());
        requireSame(
                summary,
                locally(TABLE, command + " --seed " + summary.column("Seed").text(0))
                        .summary(),
                ROUNDING);
    }
}
