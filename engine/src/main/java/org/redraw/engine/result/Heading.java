package org.redraw.engine.result;

/**
 * What one result is about.
 *
 * @param group empty if the table is not grouped
 */
public record Heading(String group, String term, String statistic) {
    public String title() {
        // Without quotes, "mean of 48" would read as a result.
        String name = term.chars().noneMatch(Character::isLetter) ? "'" + term + "'" : term;
        return (group.isEmpty() ? "" : group + ": ") + statistic + " of " + name;
    }

    public TableBuilder.Row writeTo(TableBuilder.Row row) {
        return row.text(Fields.GROUP, group).text(Fields.TERM, term).text(Fields.STATISTIC, statistic);
    }
}
