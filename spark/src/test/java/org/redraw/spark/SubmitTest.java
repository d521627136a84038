package org.redraw.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.spark.Local.collect;
import static org.redraw.spark.Local.locally;
import static org.redraw.spark.Local.visits;
import static org.redraw.spark.TestSession.SPARK;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redraw.cli.write.Csv;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

class SubmitTest {
    private static final String OPTIONS = " --columns x --group region --statistic median --replicates 40 --seed 1";

    private record Outcome(int status, String out, String err) {}

    private static Outcome submit(String command, Object input, String options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> words = Stream.concat(
                        Stream.of(command, input.toString()),
                        Stream.of(options.strip().split(" ")))
                .toList();
        return new Outcome(
                Submit.run(words, () -> SPARK, new PrintWriter(out), new PrintWriter(err)),
                out.toString(),
                err.toString());
    }

    private static String csv(Table table) throws IOException {
        StringBuilder text = new StringBuilder();
        Csv.PLAIN.write(table, text);
        return text.toString();
    }

    @Test
    void parquetCsvAndATableGiveTheLocalFiles(@TempDir Path folder) throws IOException {
        Dataset<Row> data = visits(SPARK, 200, 1);
        Result local = locally(collect(data), "bootstrap" + OPTIONS);
        data.write().parquet(folder.resolve("visits").toString());
        data.createOrReplaceTempView("visits");
        Files.writeString(folder.resolve("visits.csv"), csv(collect(data)));
        for (Object input : List.of(folder.resolve("visits"), folder.resolve("visits.csv"), "visits")) {
            Path out = folder.resolve("out");
            assertThat(submit("bootstrap", input, OPTIONS + " --format=csv --out " + out)
                            .out())
                    .isEqualTo(csv(local.summary()));
            assertThat(out.resolve("summary.csv")).hasContent(csv(local.summary()));
            assertThat(out.resolve("replicates.csv")).hasContent(csv(local.replicates()));
            assertThat(out.toFile().list()).containsExactlyInAnyOrder("summary.csv", "replicates.csv", "report.html");
        }
    }

    @Test
    void aCsvFileIsReadAsOnTheCommandLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.csv"), "code;value\n007;1\n007; 2\n007;NA\n007;6\n7;1e1\n7;\n7;020\n7;60\n");
        assertThat(submit("jackknife", file, "--separator semicolon --group code --summary compact --format csv")
                        .out())
                .contains("\n007,value,mean,3,", "\n7,value,mean,30,", "Left out 1 row of 4");
        assertThat(submit("regression-jackknife", "../examples/cars.csv", "--response dist --no-intercept")
                        .out())
                .contains("Regression Jackknife", "2.909");
    }

    @Test
    void badInputEndsInOneLineAndStatus2(@TempDir Path folder) throws IOException {
        Path ragged = Files.writeString(folder.resolve("ragged.csv"), "a,b\n1,2\n3,4,5\n");
        Path summary = Files.writeString(folder.resolve("summary.csv"), "a\n1\n2\n");
        Map.of(
                        submit("bootstrap", folder.resolve("absent"), "--seed 1"), "There is no file or table",
                        submit("bootstrap", ragged, "--seed 1"), "Cannot read the input",
                        submit("bootstrap", summary, "--input-format parquet"), "is not a Parquet file",
                        submit("bootstrap", summary, "--out " + folder), "which is the input",
                        submit("bootstrap", summary, "--seed"), "needs a value",
                        submit("bootstrap", summary, "--columns a, b"), "one argument too many",
                        submit("strap", summary, "--seed 1"), "There is no command 'strap'")
                .forEach((outcome, reason) -> {
                    assertThat(outcome.status()).isEqualTo(2);
                    assertThat(outcome.err())
                            .startsWith("redraw: ")
                            .contains(reason)
                            .hasLineCount(1);
                });
    }
}
