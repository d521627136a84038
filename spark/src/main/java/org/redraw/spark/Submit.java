package org.redraw.spark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redraw.cli.write.Csv;
import org.redraw.cli.write.Printout;
import org.redraw.cli.write.Terminal;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.View;

/** What spark-submit starts: a command on a file or a table, with the command line's flags. */
public final class Submit {
    private static final int BAD_INPUT = 2;

    private static final String USAGE = """
            Usage: spark-submit [SPARK'S OPTIONS] redraw-spark.jar COMMAND INPUT [OPTIONS]

            INPUT is Parquet or CSV, as a file, a folder or a pattern, or else a table of the catalogue.
            COMMAND and its options are those of 'redraw --help' and 'redraw COMMAND --help'. Beside them:
              --split automatic|rows|groups|replicates|none   What is spread over the tasks.
              --input-format parquet|csv|table                Without it, the name decides.
              --out DIR, --format text|csv, --row-id COLUMN
              --separator CHAR, --encoding NAME, --na TEXT,..., --text COLUMN,...   For CSV.""";

    private Submit() {}

    public static void main(String[] arguments) {
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
        int status;
        try {
            status = run(List.of(arguments), Submit::start, out, err);
        } finally {
            scala.Option<SparkSession> started = SparkSession.getDefaultSession();
            if (started.isDefined()) {
                started.get().stop();
            }
        }
        // A cluster manager takes any call of exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static SparkSession start() {
        return SparkSession.builder()
                .config(new SparkConf()
                        .setIfMissing("spark.app.name", "Redraw")
                        .setIfMissing("spark.log.level", "WARN"))
                .getOrCreate();
    }

    /** Returns the exit status. Spark is started only once the words make a command. */
    static int run(List<String> arguments, Supplier<SparkSession> spark, PrintWriter out, PrintWriter err) {
        try {
            if (arguments.isEmpty()
                    || arguments.contains("--help")
                    || arguments.get(0).equals("help")) {
                out.println(USAGE);
            } else {
                analyse(arguments, spark, out, err);
            }
            return 0;
        } catch (InputException | IOException refusal) {
            tell(String.valueOf(refusal.getMessage()), err);
            return BAD_INPUT;
        } catch (Exception failure) {
            // Spark throws its checked exceptions without declaring them.
            Optional<String> unreadable = Sources.whyUnreadable(failure);
            if (unreadable.isEmpty()) {
                throw failure;
            }
            tell(unreadable.get(), err);
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void tell(String message, PrintWriter err) {
        err.println("redraw: " + Terminal.inert(message));
    }

    private static void analyse(
            List<String> arguments, Supplier<SparkSession> session, PrintWriter out, PrintWriter err)
            throws IOException {
        String command = arguments.get(0);
        Analysis analysis = Flags.analysis(command);
        List<String> inputs = new ArrayList<>();
        Map<String, String> options = Flags.parse(command, arguments.subList(1, arguments.size()), inputs);
        if (inputs.size() != 1 || inputs.get(0).isEmpty()) {
            throw inputs.size() > 1
                    ? Flags.tooMany(inputs.get(1))
                    : new InputException("Give a file or a table after the command.");
        }
        Map<String, String> reading = new HashMap<>(options);
        reading.keySet().retainAll(Sources.FLAGS);
        options.keySet().removeAll(Sources.FLAGS);
        String format = Objects.requireNonNullElse(options.remove("format"), "text");
        if (!format.matches("(?i)text|csv")) {
            throw new InputException("--format must be text or csv, not '" + format + "'.");
        }
        Optional<String> folder = Optional.ofNullable(options.remove("out"));
        if (folder.isEmpty() && analysis.options().contains(RunOptions.REPLICATES_TABLE)) {
            options.putIfAbsent(RunOptions.REPLICATES_TABLE.key(), "false");
        }
        SparkSession spark = session.get();
        Dataset<Row> data = Sources.open(spark, inputs.get(0), reading);
        Optional<ResultFolder> files =
                folder.isPresent() ? Optional.of(new ResultFolder(spark, folder.get(), data)) : Optional.empty();
        try (SparkResult result = Redraw.run(data, command, options)) {
            // Printed first, so that a full disk does not cost the result.
            Table summary = Rows.join(result.pieces(Output.SUMMARY).collect().iterator())
                    .table();
            if (format.equalsIgnoreCase("csv")) {
                Csv.PLAIN.write(summary, out);
                result.warnings().forEach(warning -> tell(warning, err));
            } else {
                View view = new View(analysis.title(), summary, result.warnings(), List.of());
                Printout.print(new Result(Map.of(Output.SUMMARY, summary), result.warnings(), view), out);
            }
            out.flush();
            if (files.isPresent()) {
                files.get().write(result);
            }
        }
    }
}
