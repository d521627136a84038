package org.redraw.cli.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TextColumn;

/** Puts the tables of several files below each other. */
public final class Stacking {
    private Stacking() {}

    /** The tables need the same columns. Each row's ID names its file. */
    public static Table of(List<Table> tables, List<String> files) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        List<String> names = tables.get(0).spec().names();
        int[] starts = new int[tables.size() + 1];
        for (int part = 0; part < tables.size(); part++) {
            List<String> own = tables.get(part).spec().names();
            if (!Set.copyOf(own).equals(Set.copyOf(names))) {
                throw new InputException(
                        "'" + files.get(0) + "' gives the columns " + String.join(", ", names) + ", but '"
                                + files.get(part) + "' gives " + String.join(", ", own) + ". Give tables of one kind.");
            }
            starts[part + 1] = Math.addExact(starts[part], tables.get(part).rowCount());
        }
        List<Column> columns = names.stream()
                .map(name -> joined(
                        name, tables.stream().map(table -> table.column(name)).toList()))
                .toList();
        return new Table(columns, row -> {
            int part = (int) Arrays.stream(starts).filter(start -> start <= row).count() - 1;
            return tables.get(part).rowId(row - starts[part]) + " of " + files.get(part);
        });
    }

    /** An empty column has no say in the type. */
    private static Column joined(String name, List<Column> parts) {
        List<ColumnType> types = parts.stream()
                .filter(part -> !rows(part).allMatch(part::isMissing))
                .map(part -> part.spec().type())
                .toList();
        if (types.contains(ColumnType.TEXT)) {
            return new TextColumn(
                    name,
                    parts.stream()
                            .flatMap(part -> rows(part).mapToObj(row -> part.isMissing(row) ? null : part.text(row)))
                            .toArray(String[]::new));
        }
        double[] numbers = parts.stream()
                .flatMapToDouble(part -> rows(part).mapToDouble(part::number))
                .toArray();
        if (types.contains(ColumnType.NUMBER)) {
            return new NumberColumn(name, numbers);
        }
        BitSet missing = new BitSet();
        IntStream.range(0, numbers.length)
                .filter(row -> Double.isNaN(numbers[row]))
                .forEach(missing::set);
        long[] integers = parts.stream()
                .flatMapToLong(part ->
                        rows(part).mapToLong(row -> part.isMissing(row) ? 0 : ((IntegerColumn) part).integer(row)))
                .toArray();
        return new IntegerColumn(name, integers, missing);
    }

    private static IntStream rows(Column column) {
        return IntStream.range(0, column.size());
    }
}
