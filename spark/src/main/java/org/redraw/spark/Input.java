package org.redraw.spark;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.redraw.engine.InputException;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.TableSpec;

/** A Dataset as the engine sees it: only the columns that the plan reads, as numbers, integers or text. */
final class Input {
    /** Marks a column of text that holds numbers, as labels such as 007 do. Its value names their type. */
    static final String NUMERALS = "redraw.numerals";

    /** A double tells all decimals of this many digits apart, and a long all whole numbers of that many. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int LONG_DIGITS = 18;

    /** About as many cells go into a batch. */
    private static final int BATCH_CELLS = 1 << 17;

    private final Dataset<Row> selected;
    private final Request request;
    private final List<String> columns;
    private final boolean hasIds;

    private Input(Dataset<Row> selected, Request request, List<String> columns, boolean hasIds) {
        this.selected = selected;
        this.request = request;
        this.columns = columns;
        this.hasIds = hasIds;
    }

    /** Throws what the engine throws for options that do not fit the columns, before any row is read. */
    static Input of(Dataset<?> data, String command, Map<String, String> options, Optional<String> rowId) {
        List<StructField> fields = List.of(data.schema().fields());
        TableSpec apparent = new TableSpec(fields.stream()
                .map(field -> new ColumnSpec(field.name(), type(field)))
                .toList());
        List<String> names = apparent.names();
        Optional<String> ids = rowId.map(name -> Request.resolve(name, names));
        if (ids.filter(name -> !names.contains(name)).isPresent()) {
            throw new InputException("Option 'row-id' names the column '" + ids.get()
                    + "', which the table does not have. Choose from " + Notes.some(names) + ".");
        }
        Map<String, ColumnType> types = new LinkedHashMap<>();
        apparent.columns().forEach(column -> types.put(column.name(), column.type()));
        ids.ifPresent(types::remove);
        Request request = new Request(command, options, types).seeded();
        for (StructField field : fields) {
            request =
                    types.containsKey(field.name()) && losesLabels(field) ? request.withLabels(field.name()) : request;
        }
        List<String> columns = request.plan().inputColumns();
        // Spark would read dots in a name as a path, and confuse names that differ in their letter case.
        Dataset<Row> numbered = data.toDF(
                IntStream.range(0, names.size()).mapToObj(index -> "c" + index).toArray(String[]::new));
        Column[] read = Stream.concat(
                        request.spec(columns).columns().stream(),
                        ids.map(name -> new ColumnSpec(name, ColumnType.TEXT)).stream())
                .map(column -> {
                    int index = names.indexOf(column.name());
                    return cast(functions.col("c" + index), fields.get(index).dataType(), column.type());
                })
                .toArray(Column[]::new);
        return new Input(numbered.select(read), request, columns, ids.isPresent());
    }

    private static ColumnType type(StructField field) {
        DataType type = field.dataType();
        if (field.metadata().contains(NUMERALS)) {
            return ColumnType.valueOf(field.metadata().getString(NUMERALS));
        }
        if (type instanceof DecimalType decimal) {
            return decimal.scale() == 0 && decimal.precision() <= LONG_DIGITS ? ColumnType.INTEGER : ColumnType.NUMBER;
        }
        if (type instanceof DoubleType || type instanceof FloatType || type instanceof NullType) {
            return ColumnType.NUMBER;
        }
        return type instanceof NumericType ? ColumnType.INTEGER : ColumnType.TEXT;
    }

    /** Whether two labels could become one number. */
    private static boolean losesLabels(StructField field) {
        return field.metadata().contains(NUMERALS)
                || (field.dataType() instanceof DecimalType decimal
                        && type(field) == ColumnType.NUMBER
                        && decimal.precision() > DOUBLE_DIGITS);
    }

    private static Column cast(Column column, DataType from, ColumnType to) {
        return switch (to) {
            case NUMBER -> column.cast(DataTypes.DoubleType);
            case INTEGER -> column.cast(DataTypes.LongType);
            // Spark would write a decimal with an exponent, or with the zeros that fill its scale.
            case TEXT ->
                from instanceof DecimalType
                        ? column
                        : (from instanceof BinaryType ? functions.hex(column) : column).cast(DataTypes.StringType);
        };
    }

    Request request() {
        return request;
    }

    SparkSession session() {
        return selected.sparkSession();
    }

    JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(session().sparkContext());
    }

    /** Works on the rows of each partition in a task, a batch at a time. Nothing is read before the result is. */
    <T> JavaRDD<T> eachPartition(Function2<Integer, Iterator<Rows>, Iterator<T>> work) {
        Request own = request;
        List<String> names = columns;
        boolean ids = hasIds;
        return selected.javaRDD()
                .mapPartitionsWithIndex(
                        (partition, rows) -> work.call(partition, batches(rows, own.spec(names), ids, partition)),
                        true);
    }

    private static Iterator<Rows> batches(Iterator<Row> rows, TableSpec spec, boolean ids, int partition) {
        int length = Math.max(1, BATCH_CELLS / (1 + spec.columns().size()));
        return new Iterator<>() {
            private long done;

            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Rows next() {
                Rows batch = new Rows(spec, ids);
                while (batch.size() < length && rows.hasNext()) {
                    batch.add(rows.next(), Places.of(partition, done++));
                }
                return batch;
            }
        };
    }
}
