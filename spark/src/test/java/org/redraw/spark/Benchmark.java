package org.redraw.spark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.redraw.engine.Host;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** The Poisson bootstrap of a mean on a standalone cluster, beside the local pass and the same in Spark SQL. */
public final class Benchmark {
    private static final int REPLICATES = 999;
    private static final String OPTIONS = "--columns x --scheme poisson --seed 1 --replicates " + REPLICATES;

    /** The local pass and Spark SQL get these shares of the rows, in which their times are linear. */
    private static final int LOCAL_SHARE = 5;

    private static final int SQL_SHARE = 200;

    private static final int WARMING_ROWS = 100_000;

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        long rows = arguments.length > 0 ? Long.parseLong(arguments[0]) : 100_000_000;
        System.out.println(
                "| Run | Rows | Processor seconds | Seconds | Nanoseconds a row and replicate | Std. Error × √rows |");
        System.out.println("|---|---|---|---|---|---|");
        double local = time("Local pass, one thread", rows / LOCAL_SHARE, Benchmark::locally, () -> Duration.ZERO);
        try (Standalone cluster = new Standalone();
                SparkSession spark = cluster.connect()) {
            double redraw = time(
                    "Redraw on Spark, `--clusters user`",
                    rows,
                    count -> withRedraw(spark, count),
                    cluster::executorTime);
            double sql =
                    time("Spark SQL, by user", rows / SQL_SHARE, count -> inSql(spark, count), cluster::executorTime);
            System.out.printf(
                    Locale.ROOT,
                    "%nPer core, Redraw on Spark takes %.2f times as long as the local pass, and is %.1f times as fast as Spark SQL.%n",
                    redraw / local,
                    sql / redraw);
        }
    }

    /** Prints a row, and returns the processor time of the driver and the executors for one row and replicate. */
    private static double time(
            String name, long rows, LongToDoubleFunction standardError, Supplier<Duration> elsewhere) {
        Local.require(standardError.applyAsDouble(WARMING_ROWS) > 0, name + " gives no standard error");
        Supplier<Duration> used = () -> elsewhere.get().plus(Standalone.timeOf(ProcessHandle.current()));
        Duration before = used.get();
        long start = System.nanoTime();
        double error = standardError.applyAsDouble(rows);
        double nanoseconds = (double) used.get().minus(before).toNanos();
        double each = nanoseconds / (double) rows / REPLICATES;
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.0f | %.0f | %.2f | %.3f |%n",
                name,
                rows,
                nanoseconds / 1e9,
                (double) (System.nanoTime() - start) / 1e9,
                each,
                error * Math.sqrt((double) rows));
        return each;
    }

    /** Uniform values, and ten rows to a user on average, which are scattered over the table. No run reads a file. */
    private static Dataset<Row> data(SparkSession spark, long rows) {
        return spark.range(0, rows, 1, (int) Math.max(2, rows / 4_000_000 / 2 * 2))
                .selectExpr("pmod(xxhash64(id), " + rows / 10 + ") as user", "rand(1) as x");
    }

    private static double withRedraw(SparkSession spark, long rows) {
        try (SparkResult result = Local.onSpark(data(spark, rows), "bootstrap --clusters user " + OPTIONS)) {
            return result.summary().first().<Double>getAs("Std. Error");
        }
    }

    /** One hash for each row and replicate, turned into a Poisson count by its quantiles. */
    private static double inSql(SparkSession spark, long rows) {
        PoissonDistribution poisson = new PoissonDistribution(1);
        String count = IntStream.range(0, 12)
                .mapToObj(k ->
                        "when bits < " + (long) ((poisson.cumulativeProbability(k) - 0.5) * 0x1p64) + "L then " + k)
                .collect(Collectors.joining(" ", "case ", " else 12 end as weight"));
        return data(spark, rows)
                .selectExpr("user", "x", "explode(sequence(1, " + REPLICATES + ")) as replicate")
                .selectExpr("replicate", "x", "xxhash64(user, replicate) as bits")
                .selectExpr("replicate", "x", count)
                .groupBy("replicate")
                .agg(functions.expr("sum(weight * x) / sum(weight) as mean"))
                .selectExpr("stddev(mean)")
                .first()
                .getDouble(0);
    }

    private static double locally(long rows) {
        SplittableRandom random = new SplittableRandom(1);
        RowSource source = new RowSource() {
            @Override
            public long rowCount() {
                return rows;
            }

            @Override
            public double bytesPerRow() {
                return Double.BYTES;
            }

            @Override
            public Table next(int count) {
                return new Table(
                        List.of(new NumberColumn("x", random.doubles(count).toArray())));
            }
        };
        Request request = new Request(
                "bootstrap", Flags.parse("bootstrap", List.of(OPTIONS.split(" "))), Map.of("x", ColumnType.NUMBER));
        return request.plan()
                .run(source, Host.withThreads(1))
                .summary()
                .column("Std. Error")
                .number(0);
    }
}
