package org.redraw.knime.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.redraw.engine.Output;
import org.redraw.engine.choice.SummaryForm;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/**
 * Gives the keys that a compact summary starts with the input's own types and cells, so that the two tables join. The
 * engine knows only text, longs and doubles, and a cell of any other type cannot be made from its text.
 */
public final class GroupKeys {
    private final List<Key> keys;

    private GroupKeys(List<Key> keys) {
        this.keys = keys;
    }

    public static GroupKeys none() {
        return new GroupKeys(List.of());
    }

    /** Takes settings that fit the input. */
    public static GroupKeys of(DataTableSpec input, Settings settings) {
        if (settings.get(RunOptions.SUMMARY) != SummaryForm.COMPACT) {
            return none();
        }
        return new GroupKeys(settings.get(RunOptions.GROUP).stream()
                .map(name -> new Key(input.getColumnSpec(input.findColumnIndex(name)), new LinkedHashSet<>()))
                .toList());
    }

    /** The specs of a node's outputs, of which the first is the summary. */
    public DataTableSpec[] specs(Map<Output, TableSpec> outputs) {
        DataTableSpec[] specs =
                outputs.values().stream().map(OutputTables::spec).toArray(DataTableSpec[]::new);
        DataColumnSpec[] columns = specs[0].stream().toArray(DataColumnSpec[]::new);
        for (int index = 0; index < keys.size(); index++) {
            columns[index] = keys.get(index).named(columns[index].getName());
        }
        specs[0] = new DataTableSpec(columns);
        return specs;
    }

    /** To be shown each row of a table. In a loop, that table may lack a key or have it in another type. */
    Consumer<DataRow> collector(DataTableSpec table) {
        Consumer<DataRow> collector = row -> {};
        for (Key key : keys) {
            int index = table.findColumnIndex(key.input().getName());
            if (index >= 0
                    && table.getColumnSpec(index).getType().equals(key.input().getType())) {
                collector = collector.andThen(row -> key.seen().add(row.getCell(index)));
            }
        }
        return collector;
    }

    /** The summary's columns. A key that changed its type within a loop keeps the engine's. */
    List<OutputTables.Cells> columns(Table summary, Reading reading) {
        List<Column> own = summary.columns();
        List<OutputTables.Cells> columns = new ArrayList<>(OutputTables.cells(summary));
        for (int index = 0; index < keys.size(); index++) {
            columns.set(index, keys.get(index).restore(own.get(index), reading).orElse(columns.get(index)));
        }
        return columns;
    }

    private record Key(DataColumnSpec input, Set<DataCell> seen) {
        DataColumnSpec named(String name) {
            return new DataColumnSpecCreator(name, input.getType()).createSpec();
        }

        Optional<OutputTables.Cells> restore(Column labels, Reading reading) {
            Map<String, DataCell> cells = byLabel(reading);
            if (!IntStream.range(0, labels.size())
                    .allMatch(row -> labels.isMissing(row) || cells.containsKey(labels.text(row)))) {
                return Optional.empty();
            }
            DataCell missing = DataType.getMissingCell();
            return Optional.of(new OutputTables.Cells(
                    named(labels.name()),
                    row -> labels.isMissing(row) ? missing : cells.getOrDefault(labels.text(row), missing)));
        }

        /** Reads the cells as the engine got them, so that each has the engine's label. */
        private Map<String, DataCell> byLabel(Reading reading) {
            List<DataCell> cells = List.copyOf(seen);
            ColumnLoader loader = ColumnLoader.of(reading.spec(input), cells.size(), UnaryOperator.identity());
            IntStream.range(0, cells.size()).forEach(row -> loader.store().accept(cells.get(row), row));
            Column labels = loader.finish().get();
            Map<String, DataCell> byLabel = new HashMap<>();
            IntStream.range(0, cells.size())
                    .filter(row -> !labels.isMissing(row))
                    .forEach(row -> byLabel.putIfAbsent(labels.text(row), cells.get(row)));
            return byLabel;
        }
    }
}
