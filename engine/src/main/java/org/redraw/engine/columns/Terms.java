package org.redraw.engine.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.result.Heading;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.NumberColumn;
import org.redraw.engine.table.Table;

/** A selection on a table: lists the results to compute, and extracts the data of each. */
public final class Terms {
    private static final int[] NO_ROWS = {};

    private final Table table;
    private final Selection selection;
    private final Optional<Factor> samples;
    private final Optional<Factor> strata;
    private final Optional<Factor> clusters;
    private final Optional<Factor> pairs;
    private final List<Comparison> comparisons;
    private final List<Group> groups;

    /** Spares each of many comparisons a scan of its whole group. */
    private final Map<Group, Map<Integer, int[]>> rowsBySample = new ConcurrentHashMap<>();

    public Terms(Table table, Selection selection, Comparison.Arity arity) {
        this.table = table;
        this.selection = selection;
        Function<String, Factor> factor = name -> new Factor(table.column(name));
        this.samples = selection.samples().map(factor);
        this.strata = selection.strata().map(factor);
        this.clusters = selection.clusters().map(factor);
        this.pairs = selection.pairs().map(factor);
        this.comparisons = samples.map(labels -> Comparison.of(labels, selection.settings(), arity))
                .orElse(List.of(Comparison.NONE));
        this.groups = Group.split(table, selection.settings().get(RunOptions.GROUP));
    }

    public List<Group> groups() {
        return groups;
    }

    public int comparisons() {
        return comparisons.size();
    }

    /** The number of terms in all groups. */
    public long count() {
        return (long) groups.size()
                * selection.columns().size()
                * comparisons.size()
                * selection.formulas().size();
    }

    public List<Term> all() {
        return groups.stream().flatMap(group -> of(group).stream()).toList();
    }

    public List<Term> of(Group group) {
        List<Term> terms = new ArrayList<>();
        for (String column : selection.columns()) {
            for (Comparison comparison : comparisons) {
                for (Formula formula : selection.formulas()) {
                    Heading heading = new Heading(group.key(), name(column, comparison, formula), formula.label())
                            .of(new Quantities(selection, column, comparison).of(formula));
                    terms.add(new Term(heading, group, column, comparison, formula));
                }
            }
        }
        return terms;
    }

    public Quantities quantities(Term term) {
        return new Quantities(selection, term.column(), term.comparison());
    }

    private String name(String column, Comparison comparison, Formula formula) {
        String joiner =
                switch (formula.statistic()) {
                    case RATIO_OF_MEANS -> " / ";
                    case WEIGHTED_MEAN -> " weighted by ";
                    default -> selection.isTwoColumns() ? " with " : " - ";
                };
        return column
                + selection.with().map(other -> joiner + other).orElse("")
                + (comparison.codes().isEmpty() ? "" : ": " + comparison.name());
    }

    /** The term's data; throws {@link UndefinedException} if there are none to use. */
    public Sample extract(Term term, Notes notes) {
        Sample sample = read(term, notes);
        if (term.formula().is(Statistic.Trait.TEST_ONLY) && !term.formula().is(Statistic.Trait.RESISTANT)) {
            CompleteRows.requireSquarable(term.column(), sample.values().x());
        }
        return sample;
    }

    private Sample read(Term term, Notes notes) {
        List<Column> needed = Stream.of(
                        Optional.of(term.column()),
                        selection.with(),
                        selection.samples(),
                        selection.strata(),
                        selection.clusters(),
                        selection.pairs())
                .flatMap(Optional::stream)
                .map(table::column)
                .toList();
        int[] complete = CompleteRows.of(candidates(term), needed, notes);
        int[] ordered = strata.map(labels -> labels.sort(complete)).orElse(complete);
        List<int[]> parts = samples.isPresent() ? bySample(ordered, term.comparison()) : List.of(ordered);
        Column column = table.column(term.column());
        if (pairs.isPresent()) {
            Pairs matched = new Pairs(table, pairs.get(), parts.get(0), parts.get(1), notes);
            return differences(column, matched.first(), column, matched.second());
        }
        if (selection.isPaired()) {
            return differences(column, ordered, table.column(selection.with().orElseThrow()), ordered);
        }
        int[] rows = parts.stream().flatMapToInt(Arrays::stream).toArray();
        int[] starts = new int[parts.size() + 1];
        Arrays.setAll(starts, part -> part == 0 ? 0 : starts[part - 1] + parts.get(part - 1).length);
        Values values = new Values(
                first(table, term.formula(), column, rows, notes), second(term.formula(), rows, starts), starts);
        return new Sample(
                values, table, rows, strata, clusters, selection.columns().size());
    }

    /** Rows of samples that the term does not compare are none of its business, and are not counted as left out. */
    private int[] candidates(Term term) {
        if (samples.isEmpty()) {
            return term.group().rows();
        }
        Map<Integer, int[]> rows = rowsBySample.computeIfAbsent(term.group(), group -> byCode(group.rows()));
        return Stream.concat(term.comparison().codes().stream(), Stream.of(Factor.MISSING))
                .flatMapToInt(code -> Arrays.stream(rows.getOrDefault(code, NO_ROWS)))
                .sorted()
                .toArray();
    }

    private Map<Integer, int[]> byCode(int[] rows) {
        Factor labels = samples.orElseThrow();
        return labels.split(rows).stream().collect(Collectors.toMap(part -> labels.code(part[0]), part -> part));
    }

    private List<int[]> bySample(int[] rows, Comparison comparison) {
        Map<Integer, int[]> found = byCode(rows);
        List<int[]> parts = new ArrayList<>();
        for (int code : comparison.codes()) {
            int[] part = found.get(code);
            if (part == null) {
                throw emptySample(samples.orElseThrow().labels().get(code));
            }
            parts.add(part);
        }
        return parts;
    }

    public static UndefinedException emptySample(String label) {
        return new UndefinedException("Sample '" + label
                + "' has no complete row here. Name the samples to compare in option " + StatisticOptions.LABELS + ".");
    }

    private Sample differences(Column column, int[] rows, Column other, int[] otherRows) {
        double[] x = CompleteRows.numbers(table, column, rows);
        double[] subtracted = CompleteRows.numbers(table, other, otherRows);
        Arrays.setAll(x, i -> Rounding.decimalDifference(x[i], subtracted[i]));
        return new Sample(
                Values.of(x), table, rows, strata, clusters, selection.columns().size());
    }

    /** The numbers that a statistic reads from its first column; for a proportion, an indicator. */
    public static double[] first(Table table, Formula formula, Column column, int[] rows, Notes notes) {
        if (formula.value().isPresent()) {
            String value = formula.value().get();
            double[] hits = indicator(column, value, rows);
            if (Arrays.stream(hits).sum() == 0) {
                warnOfAbsent(value, notes);
            }
            return hits;
        }
        if (formula.statistic() == Statistic.GEOMETRIC_MEAN) {
            CompleteRows.require(table, column, rows, value -> value > 0, "The geometric mean needs values above 0.");
        }
        return CompleteRows.numbers(table, column, rows);
    }

    public static void warnOfAbsent(String value, Notes notes) {
        notes.warn("No row holds the value '" + value + "'; check its spelling.");
    }

    /** The numbers that a two-column statistic reads from its second column. */
    public static double[] second(Table table, Formula formula, Column column, int[] rows) {
        if (formula.statistic() == Statistic.WEIGHTED_MEAN) {
            CompleteRows.require(table, column, rows, weight -> weight >= 0, "Weights cannot be negative.");
        }
        return CompleteRows.numbers(table, column, rows);
    }

    /** 1 where a column holds a value, else 0. */
    public static double[] indicator(Column column, String value, int[] rows) {
        String wanted =
                switch (column.spec().type()) {
                    case TEXT -> value;
                    case NUMBER -> NumberColumn.format(Double.parseDouble(value));
                    case INTEGER -> new BigDecimal(value).stripTrailingZeros().toPlainString();
                };
        return Arrays.stream(rows)
                .mapToDouble(row -> column.text(row).equals(wanted) ? 1 : 0)
                .toArray();
    }

    private double[] second(Formula formula, int[] rows, int[] starts) {
        if (selection.isTwoColumns()) {
            return second(table, formula, table.column(selection.with().orElseThrow()), rows);
        }
        double[] shares = Values.ones(rows.length);
        clusters.ifPresent(labels -> {
            for (int sample = 0; sample + 1 < starts.length; sample++) {
                Map<Integer, Integer> sizes = new HashMap<>();
                Arrays.stream(rows, starts[sample], starts[sample + 1])
                        .forEach(row -> sizes.merge(labels.code(row), 1, Integer::sum));
                for (int i = starts[sample]; i < starts[sample + 1]; i++) {
                    shares[i] = 1.0 / sizes.getOrDefault(labels.code(rows[i]), 1);
                }
            }
        });
        return shares;
    }
}
