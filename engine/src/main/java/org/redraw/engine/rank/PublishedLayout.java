package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.redraw.engine.InputException;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A table with one row for each item: an estimate with its standard error, or successes out of trials. */
final class PublishedLayout implements RankLayout {
    private final Optional<String> item;
    private final boolean counts;
    private final String value;
    private final String scale;
    private final Optional<String> size;

    PublishedLayout(Roles roles, Settings settings) {

        this.item = roles.label(RankOptions.ITEM);
        this.counts = settings.get(RankOptions.SUCCESSES).isPresent();
        this.value = roles.numeric(counts ? RankOptions.SUCCESSES : RankOptions.ESTIMATE)
                .orElseThrow();
        this.scale = roles.numeric(counts ? RankOptions.TRIALS : RankOptions.STD_ERROR)
                .orElseThrow();
        this.size = roles.numeric(RankOptions.SIZE);
    }

    @Override
    public ItemSource read(Table table) {
        return new ItemSource() {
            @Override
            public String itemName() {
                return item.orElse("Row ID");
            }

            @Override
            public String statistic() {
                return counts ? value + " / " + scale : value;
            }

            @Override
            public String scheme() {
                return counts ? "parametric (binomial)" : "parametric (normal)";
            }

            @Override
            public List<RankedItem> items(int[] rows, Notes notes) {
                return PublishedLayout.this.items(table, rows, notes);
            }

            @Override
            public void diagnose(Standings standings, double fraction, Notes notes) {
                if (!counts) {
                    notes.remark(
                            "The estimates are taken to be independent and normal, and their standard errors to be exact.");
                }
            }

            @Override
            public void diagnoseSets(Standings standings, Notes notes) {
                if (!counts) {
                    notes.remark(
                            "The estimates are taken to be independent and normal, and their standard errors to be "
                                    + (size.isPresent() ? "those of means of samples of the given sizes." : "exact."));
                }
            }
        };
    }

    private List<RankedItem> items(Table table, int[] rows, Notes notes) {
        Optional<Column> names = item.map(table::column);
        Map<String, Integer> rowOf = new HashMap<>();
        List<RankedItem> items = new ArrayList<>();
        for (int row : new SampleDesign(table, DesignColumns.NONE)
                .rows(rows, item.stream().toList(), notes)) {
            String label = names.isPresent() ? names.get().text(row) : table.rowId(row);
            Integer earlier = rowOf.put(label, row);
            if (earlier != null) {
                throw new InputException("Item '" + label + "' is in both row '" + table.rowId(earlier) + "' and row '"
                        + table.rowId(row)
                        + "', but published results have one row for each item. Remove one, or set option "
                        + RunOptions.GROUP + ".");
            }
            PublishedRow cells = new PublishedRow(table, row);
            items.add(
                    counts
                            ? new CountedItem(label, cells, value, scale)
                            : new EstimatedItem(label, cells, value, scale, size));
        }
        return items;
    }
}
