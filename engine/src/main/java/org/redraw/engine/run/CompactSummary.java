package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Output;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.choice.SummaryForm;
import org.redraw.engine.option.ArrayOptions;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.RankOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.table.TextColumn;

/** The compact summary, as a projection of the full one and its {@link Gloss}. */
public final class CompactSummary {
    /** In a ranking Estimate is the rank, and this is what the items are ranked by. */
    static final ColumnSpec RANKED_VALUE = Fields.number("Ranked Value");

    private static final List<ColumnSpec> ANSWER = List.of(
            Fields.TERM, Fields.STATISTIC, Fields.ESTIMATE, Fields.LOWER, Fields.UPPER, Fields.LEVEL, Fields.INTERVAL);
    private static final List<ColumnSpec> WHERE_THEY_APPLY = List.of(
            Fields.STD_ERROR,
            Fields.P_VALUE,
            Fields.BH,
            Fields.MAX_T,
            Fields.ADJUSTED_P,
            Gloss.TEST,
            Fields.TEST_STATISTIC,
            RANKED_VALUE,
            Fields.MAY_BE_BEST,
            Fields.TOP,
            Fields.MAY_BE_TOP,
            Fields.TOP_PROBABILITY,
            Fields.FRACTION,
            Fields.PLAIN_COVERAGE);
    private static final List<ColumnSpec> LAST = List.of(Fields.ROWS, Fields.NOTES, Fields.WARNINGS);

    private final Map<Output, TableSpec> fullOutputs;
    private final TableSpec full;
    private final Settings settings;
    private final List<ColumnSpec> keys;
    private final boolean adjusts;
    private final List<ColumnSpec> results;

    /** Takes the specs of an analysis with a full summary, and the columns whose cells make up a {@link GroupKey}. */
    public CompactSummary(Map<Output, TableSpec> fullOutputs, List<ColumnSpec> keyColumns, Settings settings) {
        this(fullOutputs, renamed(keyColumns), settings, settings.changed().contains(StatisticOptions.COMPARISONS));
    }

    private CompactSummary(
            Map<Output, TableSpec> fullOutputs, List<ColumnSpec> keys, Settings settings, boolean adjusts) {
        this.fullOutputs = fullOutputs;
        this.full = Objects.requireNonNull(fullOutputs.get(Output.SUMMARY));
        this.settings = settings;
        this.keys = keys;
        this.adjusts = adjusts;
        this.results = Stream.of(ANSWER.stream(), WHERE_THEY_APPLY.stream().filter(this::applies), LAST.stream())
                .flatMap(columns -> columns)
                .toList();
    }

    /** The group columns among those of an input. */
    public static List<ColumnSpec> groupColumns(TableSpec input, Settings settings) {
        return settings.get(RunOptions.GROUP).stream()
                .map(name -> input.find(name).orElseThrow())
                .toList();
    }

    /** Whether a table is a compact summary, whatever was added to it. The full one has these columns in another order. */
    public static boolean describes(TableSpec table) {
        List<String> answer = ANSWER.stream().map(ColumnSpec::name).toList();
        return table.names().stream().filter(answer::contains).toList().equals(answer);
    }

    /** A key gives way to the results of any analysis, so that it has one name in all of them. */
    private static List<ColumnSpec> renamed(List<ColumnSpec> keyColumns) {
        Set<String> reserved = new HashSet<>();
        Stream.of(ANSWER, WHERE_THEY_APPLY, LAST).flatMap(List::stream).forEach(column -> reserved.add(column.name()));
        Set<String> taken = new HashSet<>(reserved);
        keyColumns.forEach(column -> taken.add(column.name()));
        List<ColumnSpec> renamed = new ArrayList<>();
        for (ColumnSpec column : keyColumns) {
            String name = column.name();
            if (reserved.contains(name)) {
                do {
                    name += " (group)";
                } while (!taken.add(name));
            }
            renamed.add(new ColumnSpec(name, column.type()));
        }
        return renamed;
    }

    private boolean has(ColumnSpec column) {
        return full.find(column.name()).isPresent();
    }

    CompactSummary adjusting() {
        return new CompactSummary(fullOutputs, keys, settings, true);
    }

    private boolean applies(ColumnSpec column) {
        if (column.equals(Fields.STD_ERROR)) {
            // A ranking's is not that of the rank, and a permutation test has none.
            return !has(Fields.RANK) && !has(Fields.SHIFT);
        }
        if (column.equals(Fields.P_VALUE)) {
            return has(Fields.TEST_STATISTIC)
                    || has(Fields.PIECE)
                    || settings.get(ArrayOptions.TREATMENT).isPresent()
                    || adjusts;
        }
        if (column.equals(Fields.ADJUSTED_P)) {
            return adjusts;
        }
        if (column.equals(Fields.PLAIN_COVERAGE)) {
            return has(column) && settings.get(BootstrapOptions.INTERVAL).contains(IntervalType.DOUBLE);
        }
        if (column.equals(Fields.FRACTION)) {
            return settings.get(RankOptions.FRACTION).size() > 1;
        }
        return has(
                column.equals(Gloss.TEST) ? Fields.TEST_STATISTIC : column.equals(RANKED_VALUE) ? Fields.RANK : column);
    }

    /** The specs of the analysis' tables, with the summary in the form that the settings ask for. */
    public Map<Output, TableSpec> outputs() {
        Map<Output, TableSpec> outputs = new TreeMap<>(fullOutputs);
        if (isChosen()) {
            outputs.put(
                    Output.SUMMARY,
                    new TableSpec(Stream.concat(keys.stream(), results.stream()).toList()));
        }
        return Collections.unmodifiableMap(outputs);
    }

    Map<Output, TableSpec> fullOutputs() {
        return fullOutputs;
    }

    Settings settings() {
        return settings;
    }

    boolean isChosen() {
        return settings.get(RunOptions.SUMMARY) == SummaryForm.COMPACT;
    }

    /** Takes the full summary with its gloss, and the key of each row. */
    Table project(Table glossed, List<GroupKey> rowKeys) {
        Column pValues = glossed.column(Fields.P_VALUE.name());
        if (!results.contains(Fields.P_VALUE)
                && !IntStream.range(0, pValues.size()).allMatch(pValues::isMissing)) {
            throw new IllegalStateException("The compact summary of this analysis lacks its p-values");
        }
        List<Column> columns = new ArrayList<>();
        for (ColumnSpec key : keys) {
            int index = columns.size();
            columns.add(KeyColumn.of(
                    key, rowKeys.stream().map(each -> each.cells().get(index)).toList()));
        }
        results.forEach(result -> columns.add(column(result, glossed)));
        return new Table(columns);
    }

    private static Column column(ColumnSpec spec, Table glossed) {
        int size = glossed.rowCount();
        if (spec.equals(Fields.STATISTIC)) {
            Column quantity = glossed.column(Gloss.QUANTITY.name());
            Column statistic = glossed.column(spec.name());
            return texts(spec, size, row -> (quantity.isMissing(row) ? statistic : quantity).text(row));
        }
        if (spec.equals(Fields.ESTIMATE)) {
            return numbers(spec, size, row -> Gloss.estimate(glossed, row));
        }
        if (spec.equals(Fields.LEVEL)) {
            // Beside a test without an interval, the level is that of the p-value's own limits.
            Column interval = glossed.column(Fields.INTERVAL.name());
            Column level = glossed.column(spec.name());
            return numbers(spec, size, row -> interval.isMissing(row) ? Double.NaN : level.number(row));
        }
        return spec.equals(RANKED_VALUE)
                ? numbers(spec, size, glossed.column(Fields.ESTIMATE.name())::number)
                : glossed.column(spec.name());
    }

    private static Column texts(ColumnSpec spec, int size, IntFunction<String> cell) {
        return new TextColumn(
                spec.name(), IntStream.range(0, size).mapToObj(cell).toArray(String[]::new));
    }

    private static Column numbers(ColumnSpec spec, int size, IntToDoubleFunction cell) {
        return new NumberColumn(
                spec.name(), IntStream.range(0, size).mapToDouble(cell).toArray());
    }
}
