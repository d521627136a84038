package org.redraw.engine.summarize;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.output.Heading;
import org.redraw.engine.report.GivenReplicates;
import org.redraw.engine.report.Reporting;
import org.redraw.engine.run.CompactSummary;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/**
 * The roles of the columns in a table of replicates.
 *
 * @param own whether it is one of Redraw's Replicates tables, whose keys name the group, the term and the statistic
 * @param replicate the column that numbers the replicates
 */
record ReplicateLayout(
        boolean own, List<String> keys, List<String> values, Optional<String> replicate, List<String> inputColumns) {
    private static final List<String> OWN_KEYS =
            List.of(Fields.GROUP.name(), Fields.TERM.name(), Fields.STATISTIC.name());

    static ReplicateLayout of(TableSpec input, Settings typed) {
        Settings settings = typed;
        boolean own = input.names().containsAll(Fields.replicates(List.of()).names())
                && typed.get(RunOptions.GROUP).isEmpty();
        if (own) {
            settings = settings.with(RunOptions.GROUP, OWN_KEYS);
            if (typed.get(SummaryOptions.COLUMNS).isEmpty()) {
                settings = settings.with(SummaryOptions.COLUMNS, List.of(Fields.VALUE.name()));
            }
        }
        if (typed.get(SummaryOptions.REPLICATE_COLUMN).isEmpty()) {
            settings = settings.with(
                    SummaryOptions.REPLICATE_COLUMN,
                    input.names().stream()
                            .filter(Fields.REPLICATE.name()::equalsIgnoreCase)
                            .findFirst());
        }
        Roles roles = new Roles(input, settings);
        List<String> keys = roles.labels(RunOptions.GROUP);
        Optional<String> replicate = roles.numeric(SummaryOptions.REPLICATE_COLUMN);
        List<String> values = Reporting.valueColumns(roles, settings);
        Set<String> read = new HashSet<>(roles.columns());
        if (own) {
            read.add(Fields.SEED.name());
            read.addAll(Shards.areIn(input) ? Shards.COLUMNS : List.of());
        }
        return new ReplicateLayout(
                own,
                keys,
                values,
                replicate,
                input.names().stream().filter(read::contains).toList());
    }

    /** The columns whose cells the headings' keys hold. Redraw's own tables have only a group's label. */
    List<ColumnSpec> keyColumns(TableSpec input, Settings settings) {
        return own ? List.of(Fields.GROUP) : CompactSummary.groupColumns(input, settings);
    }

    List<String> key(Table table, int row) {
        return keys.stream().map(name -> table.column(name).text(row)).toList();
    }

    Heading heading(Table table, Group group, String column) {
        List<String> key = key(table, group.rows()[0]);
        return own
                ? new Heading(
                        GroupKey.ofLabel(key.get(0)), key.get(1), key.get(2) + (values.size() > 1 ? ", " + column : ""))
                : GivenReplicates.unnamed(group.key(), column);
    }
}
