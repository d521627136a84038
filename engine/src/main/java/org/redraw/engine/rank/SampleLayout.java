package org.redraw.engine.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.columns.CompleteRows;
import org.redraw.engine.columns.Factor;
import org.redraw.engine.columns.Roles;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A table of measurements: long, with a column that names each row's item, or wide, with a column for each item. */
final class SampleLayout implements Layout {
    private final Settings settings;
    private final Criterion criterion;
    private final Optional<String> item;
    private final Optional<String> response;
    private final List<String> columns;
    private final boolean synchronous;

    SampleLayout(Roles roles, Settings settings, boolean synchronous) {
        this.settings = settings;
        this.criterion = Criterion.of(settings);
        this.synchronous = synchronous;
        this.item = roles.label(RankOptions.ITEM);
        this.response = roles.label(RankOptions.RESPONSE);
        Optional<String> value = roles.label(RankOptions.VALUE);
        if (value.isPresent() && item.isEmpty()) {
            throw new InputException(
                    "A long table needs the column that names each row's item. Set option " + RankOptions.ITEM + ".");
        }
        this.columns = value.map(List::of).orElseGet(() -> roles.listedOrNumeric(RankOptions.COLUMNS));
        columns.forEach(name ->
                criterion.checkColumn(roles, name, value.isPresent() ? RankOptions.VALUE : RankOptions.COLUMNS));
        if (value.isEmpty() && columns.size() < 2) {
            throw new InputException("A ranking needs two items, but '" + columns.get(0)
                    + "' is the only column to rank. Name more in option " + RankOptions.COLUMNS
                    + ", or for a long table set options " + RankOptions.VALUE + " and " + RankOptions.ITEM + ".");
        }
    }

    @Override
    public ItemSource read(Table table) {
        return new Samples(
                table,
                response.map(name -> new Response(table.column(name), criterion.statistic(), settings)),
                item.map(name -> new Factor(table.column(name))));
    }

    private final class Samples implements ItemSource {
        private final Table table;
        private final Optional<Response> responses;
        private final Optional<Factor> names;

        Samples(Table table, Optional<Response> responses, Optional<Factor> names) {
            this.table = table;
            this.responses = responses;
            this.names = names;
        }

        @Override
        public String itemName() {
            return item.orElse("Column");
        }

        @Override
        public String statistic() {
            return criterion.label() + responses.map(Response::suffix).orElse("");
        }

        @Override
        public String scheme() {
            String scheme = synchronous ? "synchronous" : "independent";
            return criterion.statistic() == RankStatistic.T ? scheme + ", within classes" : scheme;
        }

        @Override
        public List<Item> items(int[] rows, Notes notes) {
            List<Column> shared = Stream.concat(item.stream(), response.stream())
                    .map(table::column)
                    .toList();
            int[] complete = CompleteRows.of(rows, shared, notes);
            if (names.isEmpty()) {
                Panel panel = new Panel(table, complete, responses);
                return columns.stream().map(name -> item(name, name, panel)).toList();
            }
            Factor factor = names.get();
            int[] sorted = factor.sort(complete);
            List<Item> items = new ArrayList<>();
            int start = 0;
            for (int end = 1; end <= sorted.length; end++) {
                int code = factor.code(sorted[start]);
                if (end == sorted.length || factor.code(sorted[end]) != code) {
                    items.add(item(
                            factor.labels().get(code),
                            columns.get(0),
                            new Panel(table, Arrays.copyOfRange(sorted, start, end), responses)));
                    start = end;
                }
            }
            if (items.size() == sorted.length) {
                throw new UndefinedException(
                        "Every item has a single row, so there is nothing to resample. For published results, set options "
                                + RankOptions.ESTIMATE + " and " + RankOptions.STD_ERROR + ".");
            }
            return items;
        }

        private Item item(String label, String column, Panel panel) {
            return new SampledItem(label, table.column(column), panel, criterion, synchronous);
        }

        @Override
        public void diagnose(Standings standings, double fraction, Notes notes) {
            SampleDiagnosis.ofStatistic(criterion, standings, fraction, notes);
            if (item.isEmpty()) {
                SampleDiagnosis.ofScheme(synchronous, criterion, standings, notes);
            }
        }
    }
}
