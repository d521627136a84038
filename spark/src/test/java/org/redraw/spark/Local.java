package org.redraw.spark;

import static org.apache.spark.sql.functions.expr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Data to run on, the result of one machine, and how a result of Spark differs from it. */
final class Local {
    private Local() {}

    /** The same rows in any number of partitions. Labels are text, integers and missing; so are some values. */
    static Dataset<Row> visits(SparkSession spark, long rows, int partitions) {
        return spark.range(0, rows, 1, partitions)
                .selectExpr(
                        "id",
                        "pmod(xxhash64(id), " + Math.max(30, rows / 8) + ") as user",
                        "case when id % 101 = 7 then null else elt(1 + cast(id div 12 % 3 as int), '10', '9', 'north') end as region",
                        "if(id % 2 = 0, 'a', 'b') as arm",
                        "id div 2 % 6 as shop",
                        "pmod(xxhash64(id, 1), 1000) / 100.0d as z")
                .withColumn(
                        "x", expr("if(id % 97 = 5, null, exp(pmod(xxhash64(id, 2), 1000) / 700.0d) + user % 5 / 4.0d)"))
                .withColumn("y", expr("3 + z + pmod(xxhash64(id, 3), 1000) / 200.0d"));
    }

    /** It reads the cells for itself, so as to share no mistake with the module. */
    static Table collect(Dataset<Row> data) {
        List<Row> rows = data.collectAsList();
        List<Column> columns = new ArrayList<>();
        for (StructField field : data.schema().fields()) {
            int index = columns.size();
            List<Optional<Object>> cells = rows.stream()
                    .map(row -> Optional.ofNullable(row.get(index)))
                    .toList();
            if (field.dataType().equals(DataTypes.LongType)) {
                BitSet missing = new BitSet();
                IntStream.range(0, cells.size())
                        .filter(row -> cells.get(row).isEmpty())
                        .forEach(missing::set);
                columns.add(new IntegerColumn(
                        field.name(),
                        cells.stream().mapToLong(cell -> (Long) cell.orElse(0L)).toArray(),
                        missing));
            } else if (field.dataType() instanceof NumericType) {
                columns.add(new NumberColumn(
                        field.name(),
                        cells.stream()
                                .mapToDouble(cell -> ((Number) cell.orElse(Double.NaN)).doubleValue())
                                .toArray()));
            } else {
                columns.add(new TextColumn(
                        field.name(),
                        cells.stream()
                                .map(cell -> cell.map(String::valueOf).orElse(null))
                                .toArray(String[]::new)));
            }
        }
        return new Table(columns);
    }

    /** Takes a command and its flags, parted by spaces. */
    static SparkResult onSpark(Dataset<Row> data, String command) {
        List<String> words = List.of(command.split(" "));
        return Redraw.run(data, words.get(0), words.subList(1, words.size()).toArray(String[]::new));
    }

    static Result locally(Table table, String command) {
        List<String> words = List.of(command.split(" "));
        Analysis analysis = Flags.analysis(words.get(0));
        Settings settings = Settings.defaults();
        for (Map.Entry<String, String> flag :
                Flags.parse(words.get(0), words.subList(1, words.size())).entrySet()) {
            settings = flag.getKey().equals(Flags.SPLIT)
                    ? settings
                    : settings.withText(Flags.option(analysis, flag.getKey()), flag.getValue());
        }
        return analysis.run(table, settings, Host.withThreads(1));
    }

    /** Every table, from the packed pieces that its Dataset is made of. */
    static Map<Output, Table> tables(SparkResult result) {
        Map<Output, Table> tables = new TreeMap<>();
        result.outputs()
                .keySet()
                .forEach(output -> tables.put(
                        output,
                        Rows.join(result.pieces(output).collect().iterator()).table()));
        return tables;
    }

    /** Throws unless all cells agree, numbers within this share of their size. */
    static void requireSame(Map<Output, Table> actual, Map<Output, Table> expected, double tolerance) {
        require(actual.keySet().equals(expected.keySet()), "The tables are " + actual.keySet());
        expected.forEach((output, table) -> requireSame(Objects.requireNonNull(actual.get(output)), table, tolerance));
    }

    static void requireSame(Table actual, Table expected, double tolerance) {
        require(actual.spec().equals(expected.spec()), actual.spec() + " is not " + expected.spec());
        require(actual.rowCount() == expected.rowCount(), actual.rowCount() + " rows are not " + expected.rowCount());
        for (Column column : expected.columns()) {
            Column other = actual.column(column.name());
            for (int row = 0; row < column.size(); row++) {
                boolean near = tolerance > 0
                        && Math.abs(other.number(row) - column.number(row))
                                <= tolerance * (1e-3 + Math.abs(column.number(row)));
                if (!near
                        && !(other.text(row).equals(column.text(row))
                                && other.isMissing(row) == column.isMissing(row))) {
                    throw new AssertionError(column.name() + " is '" + other.text(row) + "' in row " + row + ", not '"
                            + column.text(row) + "'");
                }
            }
        }
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
