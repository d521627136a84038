package org.redraw.engine.output;

import java.util.List;
import java.util.Optional;

/**
 * What one result is about.
 *
 * @param quantity empty where the statistic and the term say it all
 */
public record Heading(GroupKey key, String term, String statistic, Optional<Quantity> quantity) {
    public Heading(GroupKey key, String term, String statistic) {
        this(key, term, statistic, Optional.empty());
    }

    /** For a figure or a series. A summary row of a grouped table needs the group's key. */
    public Heading(String group, String term, String statistic) {
        this(new GroupKey(group, List.of()), term, statistic);
    }

    /** Empty if the table is not grouped. */
    public String group() {
        return key.label();
    }

    public Heading of(Quantity estimated) {
        return new Heading(key, term, statistic, Optional.of(estimated));
    }

    public String title() {
        return (group().isEmpty() ? "" : group() + ": ") + statistic + " of " + quoted(term);
    }

    /** Without quotes, "mean of 48" would read as a result. */
    public static String quoted(String name) {
        return name.chars().noneMatch(Character::isLetter) ? "'" + name + "'" : name;
    }

    public TableBuilder.Row writeTo(TableBuilder.Row row) {
        return row.text(Fields.GROUP, group()).text(Fields.TERM, term).text(Fields.STATISTIC, statistic);
    }
}
