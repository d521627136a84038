package org.redraw.knime.dialog;

import java.util.List;
import java.util.Locale;
import org.redraw.engine.option.Option;

/** An answer to "How were the rows collected?", with the keys of the columns that describe it. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
public enum Collected {
    INDEPENDENT("Independently", List.of(), List.of()),
    STRATA("A fixed number from each stratum", List.of("strata"), List.of()),
    CLUSTERS("In clusters, such as patients or schools", List.of("clusters"), List.of("strata")),
    SERIES("One after another in time", List.of(), List.of("order-by", "strata")),
    COUNTS("As counts of equal observations", List.of("counts"), List.of("strata")),
    SURVEY("In a survey with weights", List.of("sampling-weights"), List.of("strata", "clusters"));

    private final String title;
    private final List<String> needed;
    private final List<String> optional;

    Collected(String title, List<String> needed, List<String> optional) {
        this.title = title;
        this.needed = needed;
        this.optional = optional;
    }

    public static Collected of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** As the dialog's field holds it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the scheme of that word is for such rows alone. */
    boolean isImpliedBy(String scheme) {
        return this == SERIES
                ? scheme.matches(".*-block|blocks|circular-shifts|rolling-origin")
                : this == SURVEY && scheme.equals("survey");
    }

    String title() {
        return title;
    }

    boolean needs(Option<?> column) {
        return needed.contains(column.key());
    }

    boolean takes(Option<?> column) {
        return needs(column) || optional.contains(column.key());
    }
}
