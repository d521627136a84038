package org.redraw.engine.rank;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.choice.RankStatistic;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.SampleDesign;
import org.redraw.engine.table.Table;

/** A table of measurements: long, with a column that names each row's item, or wide, with a column for each item. */
final class SampleLayout implements RankLayout {
    private final Settings settings;
    private final Criterion criterion;
    private final Optional<String> item;
    private final Optional<String> response;
    private final DesignColumns collected;
    private final List<String> columns;
    private final boolean synchronous;

    SampleLayout(Roles roles, Settings settings, boolean synchronous) {
        this.settings = settings;
        this.criterion = Criterion.of(settings);
        this.synchronous = synchronous;
        this.item = roles.label(RankOptions.ITEM);
        this.response = roles.label(RankOptions.RESPONSE);
        this.collected = DesignColumns.NONE.collected(roles, settings);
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
                new SampleDesign(table, collected),
                response.map(name -> new Response(table.column(name), criterion.statistic(), settings)));
    }

    private final class Samples implements ItemSource {
        private final Table table;
        private final Optional<Response> responses;
        private final SampleDesign design;
        private final Optional<Factor> itemNames;

        Samples(SampleDesign design, Optional<Response> responses) {
            this.design = design;
            this.table = design.table();
            this.responses = responses;
            this.itemNames = item.map(name -> new Factor(table.column(name)));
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
            String scheme = criterion
                    .family()
                    .map(family -> "parametric (" + family.label() + ")")
                    .orElse(synchronous ? "synchronous" : "independent");
            return criterion.statistic() == RankStatistic.T ? scheme + ", within classes" : scheme;
        }

        @Override
        public List<RankedItem> items(int[] rows, Notes notes) {
            int[] complete = design.rows(
                    rows, Stream.concat(response.stream(), item.stream()).toList(), notes);
            if (collected.survey()) {
                notes.remark(
                        "Each row is drawn on its own, with its weight. For a survey of strata or clusters, rank the estimates and standard errors that Bootstrap gives for each group.");
            }
            if (item.isEmpty()) {
                MeasuredRows panel = panel(complete);
                return columns.stream().map(name -> item(name, name, panel)).toList();
            }
            Factor names = itemNames.orElseThrow();
            List<RankedItem> items = names.split(complete).stream()
                    .map(own -> item(names.labels().get(names.code(own[0])), columns.get(0), panel(own)))
                    .toList();
            if (items.size() == complete.length && !collected.has(Role.COUNTS)) {
                throw new UndefinedException(
                        "Every item has a single row, so there is nothing to resample. For published results, set options "
                                + RankOptions.ESTIMATE + " and " + RankOptions.STD_ERROR + ".");
            }
            return items;
        }

        private MeasuredRows panel(int[] rows) {
            if (collected.has(Role.COUNTS) && criterion.needsSingleRows()) {
                Sample single = design.sample(rows)
                        .expanded(
                                true, "Rank by a statistic of one column, without option " + RankOptions.FAMILY + ".");
                return new MeasuredRows(
                        table,
                        IntStream.range(0, single.size()).map(single::tableRow).toArray(),
                        responses,
                        Optional.empty());
            }
            return new MeasuredRows(
                    table,
                    rows,
                    responses,
                    Optional.of(design).filter(any -> collected.survey() || collected.has(Role.COUNTS)));
        }

        private RankedItem item(String label, String column, MeasuredRows panel) {
            return new SampledItem(label, table.column(column), panel, criterion, synchronous);
        }

        @Override
        public void diagnose(Standings standings, double fraction, Notes notes) {
            SampleDiagnosis.ofStatistic(criterion, standings, fraction, notes);
            if (item.isEmpty()) {
                SampleDiagnosis.ofScheme(synchronous, criterion, standings, notes);
            }
        }

        @Override
        public void checkFit(Standings standings, RandomStream stream, Notes notes) {
            criterion
                    .family()
                    .ifPresent(family -> SampleDiagnosis.ofFamily(family, criterion, standings, stream, notes));
        }

        @Override
        public void diagnoseSets(Standings standings, Notes notes) {
            SampleDiagnosis.ofSets(criterion, standings, notes);
            if (item.isEmpty() && !synchronous) {
                SampleDiagnosis.ofScheme(false, criterion, standings, notes);
            }
        }
    }
}
