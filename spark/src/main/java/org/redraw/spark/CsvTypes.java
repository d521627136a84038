package org.redraw.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.redraw.cli.read.MissingMarkers;
import org.redraw.engine.InputException;
import org.redraw.engine.run.Notes;
import org.redraw.engine.table.ColumnType;

/** Finds the types of a CSV file's columns in one pass. Spark's own guess would take NA for a word, and 007 for 7. */
final class CsvTypes {
    private static final String WHOLE = "^[+-]?\\d{1,18}$";
    private static final String NUMBER = "(?i)^[+-]?((\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?|inf|infinity)$";

    /** As a number it would lose a leading 0, or digits. */
    private static final String LOSSY = "^[+-]?(0\\d|\\d{19})";

    private static final int COUNTS = 4;

    private CsvTypes() {}

    /** Takes columns of strings, the markers of a missing value if the user names them, and the columns to leave as text. */
    static Dataset<Row> typed(Dataset<Row> file, Optional<List<String>> markers, List<String> texts) {
        List<String> names = List.of(file.columns());
        Set<String> asText =
                texts.stream().map(name -> Request.resolve(name, names)).collect(Collectors.toSet());
        asText.stream().filter(name -> !names.contains(name)).findFirst().ifPresent(name -> {
            throw new InputException("--text names the column '" + name
                    + "', which the file does not have. Choose from " + Notes.some(names) + ".");
        });
        if (names.isEmpty()) {
            return file;
        }
        Dataset<Row> numbered = file.toDF(
                IntStream.range(0, names.size()).mapToObj(index -> "c" + index).toArray(String[]::new));
        Row counts = numbered.select(IntStream.range(0, names.size())
                        .mapToObj(index -> cells(index, markers, true))
                        .flatMap(cells -> Stream.concat(
                                Stream.of(count(cells)),
                                Stream.of(WHOLE, NUMBER, LOSSY).map(pattern -> count(when(cells.rlike(pattern), 1)))))
                        .toArray(Column[]::new))
                .collectAsList()
                .get(0);
        Column[] typed = new Column[names.size()];
        Arrays.setAll(typed, index -> {
            String name = names.get(index).strip();
            long present = counts.getLong(COUNTS * index);
            if (asText.contains(name) || counts.getLong(COUNTS * index + 2) < present) {
                return cells(index, markers, false).as(name);
            }
            boolean whole = counts.getLong(COUNTS * index + 1) == present;
            if (counts.getLong(COUNTS * index + 3) == 0) {
                return cells(index, markers, true)
                        .cast(whole ? DataTypes.LongType : DataTypes.DoubleType)
                        .as(name);
            }
            String type = (whole ? ColumnType.INTEGER : ColumnType.NUMBER).name();
            return cells(index, markers, true)
                    .as(
                            name,
                            new MetadataBuilder()
                                    .putString(Input.NUMERALS, type)
                                    .build());
        });
        return numbered.select(typed);
    }

    /** Null where a cell stands for a missing value. */
    private static Column cells(int index, Optional<List<String>> markers, boolean numbers) {
        Column cell = trim(col("c" + index));
        Column missing = markers.map(stated -> cell.isin(stated.toArray()))
                .orElseGet(() -> numbers
                        ? lower(cell)
                                .isin(MissingMarkers.AMONG_NUMBERS.toArray())
                                .or(cell.isin(MissingMarkers.OF_STATISTICAL_OFFICES.toArray()))
                        : cell.isin(MissingMarkers.AMONG_LABELS.toArray()));
        return when(cell.notEqual("").and(missing.equalTo(false)), cell);
    }
}
