package org.redraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.redraw.spark.Local.collect;
import static org.redraw.spark.Local.locally;
import static org.redraw.spark.Local.onSpark;
import static org.redraw.spark.Local.requireSame;
import static org.redraw.spark.Local.tables;
import static org.redraw.spark.TestSession.SPARK;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.table.Table;

/** Spark's types and awkward tables, under each split. */
class CellsTest {
    private static final String SEEDED = " --replicates 40 --seed 1 ";

    /** The last two partitions are empty. */
    private static final Dataset<Row> AWKWARD = SPARK.range(0, 100, 1, 5)
            .filter("id < 60")
            .selectExpr(
                    "id",
                    "case when id = 3 then null when id = 4 then double('NaN') else sqrt(id) end as `a.b`",
                    "cast(if(id = 5, null, id / 7) as decimal(12, 4)) as price",
                    "cast(id / 3 as float) as `Price`",
                    "if(id = 9, double('Infinity'), id) as wild",
                    "cast(null as double) as nothing",
                    "id % 2 = 0 as flag",
                    "case when id % 20 = 0 then null when id % 20 = 1 then double('NaN') else 0.5d end as level")
            .cache();

    static Stream<String> splits() {
        return Stream.of("--scheme poisson --clusters id", "--split groups", "--split replicates");
    }

    @ParameterizedTest
    @MethodSource("splits")
    void nullsNanAndDecimalsCountAsTheyDoLocally(String split) {
        String command = "bootstrap --columns a.b,price,Price,wild,nothing --group flag,level" + SEEDED + split;
        requireSame(
                collect(onSpark(AWKWARD, command).summary()),
                locally(collect(AWKWARD), command).summary(),
                1e-9);
    }

    @ParameterizedTest
    @MethodSource("splits")
    void badInputIsRefusedInTheLocalWords(String split) {
        for (String options :
                List.of("--columns absent", "--columns price --missing fail", "--columns price --samples nothing")) {
            String command = "bootstrap --group flag " + options + SEEDED + split;
            assertThatThrownBy(() -> onSpark(AWKWARD, command))
                    .isInstanceOf(InputException.class)
                    .hasMessage(catchThrowable(() -> locally(collect(AWKWARD), command))
                            .getMessage());
        }
        assertThatThrownBy(() ->
                        onSpark(AWKWARD.filter("id < 0"), "bootstrap --columns price --group flag" + SEEDED + split))
                .hasMessageStartingWith("The table has no rows");
    }

    @Test
    void longDecimalsAndDatesStayApartAsLabels() {
        Dataset<Row> data = SPARK.range(12)
                .selectExpr(
                        "cast(id as double) as x",
                        "cast('100000000000000000000' as decimal(38, 0)) + cast(id % 2 as decimal(1, 0)) as account",
                        "cast(if(id < 6, 0, 1.5) as decimal(38, 18)) as rate",
                        "date '2024-02-29' as day");
        assertThat(onSpark(data, "jackknife --columns X --group account,rate,day")
                        .summary()
                        .select("Group")
                        .collectAsList())
                .extracting(row -> row.getString(0))
                .containsExactly(
                        "account=100000000000000000000, rate=0, day=2024-02-29",
                        "account=100000000000000000000, rate=1.5, day=2024-02-29",
                        "account=100000000000000000001, rate=0, day=2024-02-29",
                        "account=100000000000000000001, rate=1.5, day=2024-02-29");
    }

    @Test
    void aColumnMayNameTheRows() {
        Dataset<Row> named = AWKWARD.selectExpr("concat('visit ', id) as name", "wild");
        assertThat(onSpark(named, "bootstrap --scheme poisson --row-id name").warnings())
                .singleElement()
                .asString()
                .contains("in row 'visit 9'");
    }

    @Test
    void aClosedResultComputesItsTablesAgain() {
        SparkResult result = onSpark(AWKWARD, "bootstrap --columns price --group flag" + SEEDED.stripTrailing());
        Map<Output, Table> before = tables(result);
        result.close();
        requireSame(tables(result), before, 0);
        assertThatThrownBy(() -> result.table("covariance")).hasMessageContaining("Choose from summary, replicates");
    }
}
