package org.redraw.engine.sample;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The columns that say how the rows were collected. */
public record DesignColumns(Map<Role, String> names) {
    public static final DesignColumns NONE = new DesignColumns(Map.of());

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
        WEIGHTS
    }

    public DesignColumns with(Role role, Optional<String> name) {
        Map<Role, String> more = new TreeMap<>(names);
        name.ifPresent(column -> more.put(role, column));
        return new DesignColumns(Collections.unmodifiableMap(more));
    }

    public boolean has(Role role) {
        return names.containsKey(role);
    }

    public Optional<String> get(Role role) {
        return Optional.ofNullable(names.get(role));
    }
}
