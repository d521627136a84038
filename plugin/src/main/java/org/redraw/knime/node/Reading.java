package org.redraw.knime.node;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.redraw.engine.InputException;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;
import org.redraw.engine.table.TableSpec;
import org.redraw.knime.dialog.ColumnTypes;

/**
 * The types that a table's columns have for the engine. Only a duration's depends on its role: it is a number of
 * seconds where numbers are needed, and elsewhere a label such as PT5M, on which saved workflows' results rest.
 *
 * @param inSeconds the names of the durations that are numbers
 */
public record Reading(Set<String> inSeconds) {
    public static final Reading DURATIONS_AS_LABELS = new Reading(Set.of());

    /**
     * Makes numbers of as few durations as the node's settings allow.
     *
     * @param used gives the columns that the node reads of a table, or throws an {@link InputException}
     */
    public static Reading fitting(DataTableSpec input, Function<TableSpec, List<String>> used) {
        List<String> durations = durations(input);
        if (durations.isEmpty() || DURATIONS_AS_LABELS.attempt(input, used).isPresent()) {
            return DURATIONS_AS_LABELS;
        }
        Set<String> needed = new HashSet<>(durations);
        Optional<List<String>> withAll = Optional.of(used.apply(new Reading(needed).spec(input)));
        for (String name : durations) {
            needed.remove(name);
            if (!new Reading(needed).attempt(input, used).equals(withAll)) {
                needed.add(name);
            }
        }
        return new Reading(Set.copyOf(needed));
    }

    public static List<String> durations(DataTableSpec input) {
        return input.stream()
                .filter(ColumnTypes::isDuration)
                .map(DataColumnSpec::getName)
                .toList();
    }

    private Optional<List<String>> attempt(DataTableSpec input, Function<TableSpec, List<String>> used) {
        try {
            return Optional.of(used.apply(spec(input)));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }

    /** A column that cannot be read appears as text, so that a message can say what is wrong with it. */
    public TableSpec spec(DataTableSpec input) {
        return new TableSpec(input.stream().map(this::spec).toList());
    }

    ColumnSpec spec(DataColumnSpec column) {
        boolean label = ColumnTypes.isDuration(column) && !inSeconds.contains(column.getName());
        return new ColumnSpec(
                column.getName(),
                label ? ColumnType.TEXT : ColumnTypes.of(column).orElse(ColumnType.TEXT));
    }
}
