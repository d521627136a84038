package org.redraw.engine.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.TextColumn;

/** Turns the cells of group keys back into a column of their own type. A number's text loses nothing. */
final class KeyColumn {
    private KeyColumn() {}

    static Column of(ColumnSpec spec, List<Optional<String>> cells) {
        try {
            return switch (spec.type()) {
                case NUMBER -> numbers(spec.name(), cells);
                case INTEGER -> integers(spec.name(), cells);
                case TEXT -> texts(spec.name(), cells);
            };
        } catch (NumberFormatException otherType) {
            // A loop's key column may change its type from one iteration to the next.
            return texts(spec.name(), cells);
        }
    }

    private static Column numbers(String name, List<Optional<String>> cells) {
        return new NumberColumn(
                name,
                cells.stream()
                        .mapToDouble(cell -> cell.map(Double::parseDouble).orElse(Double.NaN))
                        .toArray());
    }

    private static Column integers(String name, List<Optional<String>> cells) {
        BitSet missing = new BitSet();
        IntStream.range(0, cells.size()).filter(row -> cells.get(row).isEmpty()).forEach(missing::set);
        long[] values = cells.stream()
                .mapToLong(cell -> cell.map(Long::parseLong).orElse(0L))
                .toArray();
        return new IntegerColumn(name, values, missing);
    }

    private static Column texts(String name, List<Optional<String>> cells) {
        return new TextColumn(
                name, cells.stream().map(cell -> cell.orElse(null)).toArray(String[]::new));
    }
}
