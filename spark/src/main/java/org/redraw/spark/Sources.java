package org.redraw.spark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.redraw.engine.InputException;

/** Opens the table that spark-submit is given: Parquet, CSV, or a table of the catalogue. */
final class Sources {
    static final Set<String> FLAGS = Set.of("input-format", "separator", "encoding", "na", "text");

    private static final Pattern CSV_NAME = Pattern.compile("(?i)\\.(csv|tsv|txt)(\\.(gz|bz2))?$");
    private static final Map<String, String> SEPARATORS =
            Map.of("comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ");

    private static final Pattern UNREADABLE = Pattern.compile(
            "Malformed CSV record|CSV header does not conform|is not a Parquet file|UNABLE_TO_INFER_SCHEMA|Delimiter cannot be");

    private Sources() {}

    /** Takes the options among {@link #FLAGS}. */
    static Dataset<Row> open(SparkSession spark, String name, Map<String, String> flags) throws IOException {
        Optional<String> stated =
                Optional.ofNullable(flags.get("input-format")).map(word -> word.toLowerCase(Locale.ROOT));
        Optional<String> file = stated.equals(Optional.of("table")) ? Optional.empty() : firstFile(spark, name);
        String format = stated.orElse(file.map(first -> CSV_NAME.matcher(first).find() ? "csv" : "parquet")
                .orElse("table"));
        if (!List.of("parquet", "csv", "table").contains(format)) {
            throw new InputException("--input-format must be parquet, csv or table, not '" + format + "'.");
        }
        if (file.isEmpty() && !(format.equals("table") && isTable(spark, name))) {
            throw new InputException("There is no file or table '" + name + "'. For a table in Hive's metastore, give"
                    + " spark-submit --conf spark.sql.catalogImplementation=hive.");
        }
        if (format.equals("csv")) {
            String separator =
                    flags.getOrDefault("separator", file.orElseThrow().contains(".tsv") ? "tab" : "comma");
            return CsvTypes.typed(
                    spark.read()
                            .option("header", true)
                            .option("enforceSchema", false)
                            .option("escape", "\"")
                            .option("mode", "FAILFAST")
                            .option("sep", SEPARATORS.getOrDefault(separator.toLowerCase(Locale.ROOT), separator))
                            .option("encoding", flags.getOrDefault("encoding", "UTF-8"))
                            .csv(name),
                    Optional.ofNullable(flags.get("na")).map(Sources::list),
                    list(flags.getOrDefault("text", "")));
        }
        flags.keySet().stream()
                .filter(key -> !key.equals("input-format"))
                .findFirst()
                .ifPresent(key -> {
                    throw new InputException(
                            "--" + key + " applies only to CSV. Leave it out, or give --input-format csv.");
                });
        return format.equals("table") ? spark.table(name) : spark.read().parquet(name);
    }

    /** Empty unless a failure of Spark's comes from a file that is not what it was taken for. */
    static Optional<String> whyUnreadable(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(cause ->
                        String.valueOf(cause.getMessage()).lines().findFirst().orElse(""))
                .filter(line -> UNREADABLE.matcher(line).find())
                .reduce((outer, inner) -> inner)
                .map(line -> "Cannot read the input. Check --input-format and --separator. Spark says: " + line);
    }

    private static List<String> list(String text) {
        return Stream.of(text.split("(?<!\\\\),", -1))
                .map(item -> item.strip().replace("\\,", ","))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static boolean isTable(SparkSession spark, String name) {
        return name.matches("(\\w+|`[^`]+`)(\\.(\\w+|`[^`]+`))*")
                && spark.catalog().tableExists(name);
    }

    /** The name of the first file that a path or a pattern leads to; empty if there is none. */
    private static Optional<String> firstFile(SparkSession spark, String name) throws IOException {
        Path path = new Path(name);
        FileSystem system = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
        FileStatus[] found = system.globStatus(path);
        while (found != null) {
            Optional<FileStatus> first = Stream.of(found)
                    .filter(file -> !file.getPath().getName().matches("[._].*"))
                    .findFirst();
            if (first.isEmpty() || first.get().isFile()) {
                return first.map(file -> file.getPath().getName());
            }
            found = system.listStatus(first.get().getPath());
        }
        return Optional.empty();
    }
}
