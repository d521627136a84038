package org.redraw.engine.sample;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.ColumnType;

/**
 * The columns that say how the rows were collected.
 *
 * @param survey whether strata and clusters are a survey's, whose groups are domains of the whole design
 */
public record DesignColumns(Map<Role, String> names, boolean survey, Optional<ReplicateColumns> replicates) {
    public static final DesignColumns NONE = new DesignColumns(Map.of(), false, Optional.empty());

    /** What a column says of a row. */
    public enum Role {
        /** Which of the compared samples, or treatments, it belongs to. */
        SAMPLES,
        STRATA,
        /** The unit that it was drawn with: its cluster, its block, or its row of an array. */
        CLUSTERS,
        /** A second such unit, which crosses the first: its column of an array. */
        CROSSED,
        /** Its partner in the other sample. */
        PAIRS,
        /** How much it counts in a fit. */
        WEIGHTS,
        /** How many equal observations it stands for. */
        COUNTS,
        /** How many members of the population it represents. */
        SAMPLING_WEIGHTS,
        /** How many units the population has in its stratum. */
        POPULATION_SIZE,
        /** When it was observed. */
        ORDER;

        /** Whether its values are labels, rather than amounts or times. */
        boolean labels() {
            return !List.of(WEIGHTS, COUNTS, SAMPLING_WEIGHTS, POPULATION_SIZE, ORDER)
                    .contains(this);
        }
    }

    /** With the columns that {@link DesignOptions} name. */
    public DesignColumns collected(Roles roles, Settings settings) {
        DesignColumns all = with(Role.COUNTS, roles.numeric(DesignOptions.COUNTS))
                .with(Role.SAMPLING_WEIGHTS, roles.numeric(DesignOptions.SAMPLING_WEIGHTS))
                .with(Role.POPULATION_SIZE, roles.numeric(DesignOptions.POPULATION_SIZE))
                .with(Role.ORDER, roles.label(DesignOptions.ORDER_BY));
        return new DesignColumns(
                all.names, survey || all.has(Role.SAMPLING_WEIGHTS), ReplicateColumns.of(roles, settings));
    }

    /** Without sampling weights, each row has a weight of 1. */
    public DesignColumns asSurvey(boolean holds) {
        return new DesignColumns(names, survey || holds, replicates);
    }

    public DesignColumns with(Role role, Optional<String> name) {
        Map<Role, String> more = new TreeMap<>(names);
        name.ifPresent(column -> more.put(role, column));
        return new DesignColumns(Collections.unmodifiableMap(more), survey, replicates);
    }

    /** The column in which a resample differs from the data, if it keeps every row: counted clusters are repeated instead. */
    public Optional<ColumnSpec> reweighed() {
        return get(Role.SAMPLING_WEIGHTS)
                .map(name -> new ColumnSpec(name, ColumnType.NUMBER))
                .or(() -> get(Role.COUNTS)
                        .filter(any -> !has(Role.CLUSTERS))
                        .map(name -> new ColumnSpec(name, ColumnType.INTEGER)));
    }

    public DesignColumns without(Role role) {
        Map<Role, String> fewer = new TreeMap<>(names);
        fewer.remove(role);
        return new DesignColumns(Collections.unmodifiableMap(fewer), survey, replicates);
    }

    public boolean has(Role role) {
        return names.containsKey(role);
    }

    public Optional<String> get(Role role) {
        return Optional.ofNullable(names.get(role));
    }
}
