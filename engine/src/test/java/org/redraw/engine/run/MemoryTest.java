package org.redraw.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.redraw.engine.testing.Runs.settings;
import static org.redraw.engine.testing.Tables.gaussian;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.RowSource;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.permutation.PermutationTest;
import org.redraw.engine.table.Table;
import org.redraw.engine.testing.Batches;

/** A host claims a small heap, so that nothing large is ever made. */
class MemoryTest {
    private static final Map<String, String> OPTIONS = Map.of(
            "bootstrap",
            "columns=x",
            "jackknife",
            "columns=x scheme=delete-d",
            "permutation-test",
            "columns=x samples=g",
            "bootstrap-test",
            "columns=x samples=g",
            "rank",
            "value=x item=c",
            "one-way",
            "value=x block=c",
            "two-way",
            "value=x row=c column=g",
            "cross-validation",
            "response=x predictors=y scheme=monte-carlo",
            "score",
            "truth=g predictions=x,y",
            "resample",
            "");

    private static Host heapOf(int megabytes) {
        return new Host() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void execute(Runnable task) {}

            @Override
            public long heap() {
                return (long) megabytes << 20;
            }
        };
    }

    private static Table data(int rows) {
        return table(
                numbers("x", gaussian(1, rows)),
                numbers("y", gaussian(2, rows)),
                numbers(
                        "g",
                        IntStream.range(0, rows).mapToDouble(row -> row % 2).toArray()),
                numbers(
                        "c",
                        IntStream.range(0, rows).mapToDouble(row -> row >> 1).toArray()));
    }

    static Stream<Analysis> resampling() {
        return Analyses.all().stream().filter(analysis -> analysis.options().contains(RunOptions.REPLICATES));
    }

    private static Plan plan(Analysis analysis, String more) {
        String options = OPTIONS.getOrDefault(analysis.command(), "response=x predictors=y");
        String subsets = analysis.command().equals("regression-jackknife") ? " delete=20 " : " ";
        return analysis.plan(data(2).spec(), settings(analysis, options + subsets + more));
    }

    /** Claims rows, and fails whoever asks for one. */
    private record Unread(long rowCount) implements RowSource {
        @Override
        public double bytesPerRow() {
            return 16;
        }

        @Override
        public Table next(int count) {
            throw new OutOfMemoryError("A row was read.");
        }
    }

    @ParameterizedTest
    @MethodSource("resampling")
    void aTableThatCannotFitIsRefusedUnread(Analysis analysis) {
        assertThatThrownBy(() -> plan(analysis, "").run(new Unread(50_000_000), heapOf(512)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("50000000 rows", "of Java's 512 MB", "-Xmx")
                .satisfies(refusal -> assertThat(refusal.getMessage().contains("'poisson'"))
                        .isEqualTo(analysis instanceof Bootstrap));
    }

    @ParameterizedTest
    @MethodSource("resampling")
    void replicatesThatCannotFitAreRefusedWithTheirOption(Analysis analysis) {
        assertThatThrownBy(() -> plan(analysis, "replicates=10000000").run(data(100), heapOf(512)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("needs about", "Lower option 'replicates'");
    }

    @ParameterizedTest
    @MethodSource("resampling")
    void aJobThatFitsRuns(Analysis analysis) {
        Result result = plan(analysis, "replicates=99").run(new Batches(data(100), 32), heapOf(32));
        assertThat(result.summary().rowCount()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("resampling")
    void runningOutOfMemoryAllTheSameIsARefusal(Analysis analysis) {
        assertThatThrownBy(() -> plan(analysis, "").run(new Unread(100), heapOf(512)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("memory ran out");
    }

    @Test
    void tooManyResultsAreRefusedBeforeTheFirst() {
        assertThatThrownBy(() -> plan(new Bootstrap(), "group=c").run(data(60_000), heapOf(16)))
                .hasMessageContainingAll("30000 results", "option 'group'");
    }

    @Test
    void aJackknifeCountsAReplicateForEachRow() {
        Plan plan = new Jackknife().plan(data(2).spec(), settings(new Jackknife(), "columns=x"));
        assertThatThrownBy(() -> plan.run(new Batches(data(50_000), 8), heapOf(16)))
                .hasMessageContainingAll("50000 replicates", "'delete-a-group'", "option 'replicates-table'");
    }

    @Test
    void aResultTableStopsGrowingAtTheHeapsEdge() {
        assertThatThrownBy(() -> plan(new Bootstrap(), "group=c").run(data(400), heapOf(16)))
                .hasMessageContainingAll("the table 'replicates'", "option 'replicates-table-limit'");
    }

    @Test
    void thePoissonSchemeRefusesSumsThatCannotFit() {
        Plan plan = plan(
                new Bootstrap(),
                "scheme=poisson group=g statistic=variance,sd replicates=100000 replicates-table=false");
        assertThatThrownBy(() -> plan.run(data(10_000), heapOf(12)))
                .hasMessageContainingAll("the sums of 100000 replicates of 2 results", "Lower option 'replicates'");
    }

    @Test
    void anEnumerationIsRefusedIfItCannotFitOrEnd() {
        Plan plan = plan(new PermutationTest(), "enumerate=always");
        assertThatThrownBy(() -> plan.run(data(26), heapOf(128)))
                .hasMessageContainingAll("10400600 replicates", "option 'enumerate'");
        assertThatThrownBy(() -> plan.run(data(100), heapOf(128)))
                .hasMessageContainingAll("1.01E29", "option 'enumerate'");
    }
}
