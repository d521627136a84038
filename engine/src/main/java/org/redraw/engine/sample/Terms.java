package org.redraw.engine.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.output.Heading;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Formula;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A selection on a table: lists the results to compute, and extracts the data of each. */
public final class Terms {

    private final Table table;
    private final Selection selection;
    private final SampleDesign design;
    private final List<Comparison> comparisons;
    private final List<Group> groups;

    private final UnnamedSubjects subjects;

    /** By column and counted value, whether that value is; many groups may ask. */
    private final Map<Formula.Input, Boolean> plausible = new ConcurrentHashMap<>();

    private final Map<List<String>, TwoValued> codings = new ConcurrentHashMap<>();
    private final Map<String, Factor> factors = new ConcurrentHashMap<>();

    public Terms(Table table, Selection selection, Comparison.Arity arity) {
        this.table = table;
        this.selection = selection;
        this.subjects = new UnnamedSubjects(table, selection);
        this.design = new SampleDesign(table, selection.design());
        this.comparisons = design.factor(Role.SAMPLES)
                .map(labels -> Comparison.of(labels, selection.settings(), arity))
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
                * selection.specs().size();
    }

    public List<Term> all() {
        return groups.stream().flatMap(group -> of(group).stream()).toList();
    }

    public List<Term> of(Group group) {
        List<Term> terms = new ArrayList<>();
        for (String column : selection.columns()) {
            for (Comparison comparison : comparisons) {
                for (StatisticSpec spec : selection.specs()) {
                    Heading heading = new Heading(group.key(), name(column, comparison, spec), spec.label())
                            .of(new Quantities(selection, column, comparison).of(spec));
                    terms.add(new Term(heading, group, column, comparison, spec, comparisons.size()));
                }
            }
        }
        return terms;
    }

    public Quantities quantities(Term term) {
        return new Quantities(selection, term.column(), term.comparison());
    }

    private String name(String column, Comparison comparison, StatisticSpec spec) {
        String joiner = selection.isTwoColumns() ? spec.joiner().symbol() : " - ";
        return String.join(", ", inputs(column, spec))
                + selection.with().map(other -> joiner + other).orElse("")
                + (comparison.codes().isEmpty() ? "" : ": " + comparison.name());
    }

    private static List<String> inputs(String column, StatisticSpec spec) {
        return spec.formula().map(formula -> formula.columns(column)).orElse(List.of(column));
    }

    /** The term's data; throws {@link UndefinedException} if there are none to use. */
    public TermData extract(Term term, Notes notes) {
        List<String> measured = Stream.concat(inputs(term.column(), term.spec()).stream(), selection.with().stream())
                .toList();
        int[] rows = design.rows(term.group(), term.comparison(), measured, notes);
        List<int[]> parts = term.comparison().pooled()
                ? oneAndRest(design.byStratum(rows), term.comparison().codes().get(0))
                : design.arrange(rows, term.comparison(), notes);
        Sample sample =
                selection.isPaired() ? differences(term.spec(), measured, parts, notes) : read(term, parts, notes);
        if (term.spec().is(Statistic.Trait.TEST_ONLY) && !term.spec().is(Statistic.Trait.RESISTANT)) {
            CompleteRows.requireSquarable(term.column(), sample.values().x());
        }
        TermData data =
                new TermData(sample, term.spec(), selection.columns().size(), selection.timed(), selection.isPaired());
        subjects.check(data, measured, notes);
        return data;
    }

    private List<int[]> oneAndRest(int[] rows, int code) {
        Factor samples = design.factor(Role.SAMPLES).orElseThrow();
        int[] own = Arrays.stream(rows).filter(row -> samples.code(row) == code).toArray();
        if (own.length == 0) {
            throw SampleDesign.emptySample(samples.labels().get(code));
        }
        if (own.length == rows.length) {
            throw new UndefinedException("No sample but '" + samples.labels().get(code) + "' has a complete row here.");
        }
        return List.of(
                own,
                Arrays.stream(rows).filter(row -> samples.code(row) != code).toArray());
    }

    /** Between two columns of the same rows, or between two samples' rows in one column. */
    private Sample differences(StatisticSpec spec, List<String> columns, List<int[]> parts, Notes notes) {
        Column first = table.column(columns.get(0));
        Column second = table.column(columns.get(columns.size() - 1));
        int[] partners = parts.get(parts.size() - 1);
        Pairs.requireSameUnits(table, selection.design(), parts.get(0), partners);
        BiFunction<Column, int[], double[]> reader = pairReader(spec, columns, notes);
        double[] x = reader.apply(first, parts.get(0));
        double[] subtracted = reader.apply(second, partners);
        warnIfAbsent(spec.value(), first.name(), () -> Vectors.largest(x) + Vectors.largest(subtracted) == 0, notes);
        Arrays.setAll(x, i -> FloatingPoint.decimalDifference(x[i], subtracted[i]));
        spec.requirement(0)
                .filter(needed -> !Arrays.stream(x).allMatch(needed.holds()))
                .ifPresent(needed -> {
                    throw new UndefinedException(
                            "The paired differences do not suit the statistic. " + needed.explanation());
                });
        return new Sample(
                design, parts.get(0), new Values(x, sharesOfUnits(parts.get(0)).toArray(), 0, x.length));
    }

    private BiFunction<Column, int[], double[]> pairReader(StatisticSpec spec, List<String> columns, Notes notes) {
        if (spec.value().isPresent()) {
            return (column, rows) -> Measurements.first(table, spec, column, rows);
        }
        if (columns.stream().allMatch(name -> table.column(name).spec().type().isNumeric())) {
            return (column, rows) -> CompleteRows.numbers(table, column, rows);
        }
        TwoValued coding = codings.computeIfAbsent(columns, names -> TwoValued.of(table, names));
        notes.remark(coding.describe());
        return coding::numbers;
    }

    private void warnIfAbsent(Optional<String> counted, String column, BooleanSupplier absent, Notes notes) {
        Measurements.warnIfAbsent(
                counted,
                absent,
                value -> plausible.computeIfAbsent(
                        new Formula.Input(column, counted),
                        any -> Measurements.isPlausible(value, table.column(column))),
                notes);
    }

    private double[] codes(String column, int[] rows) {
        Factor labels = factors.computeIfAbsent(column, name -> new Factor(table.column(name)));
        return Arrays.stream(
                        Factor.withoutGaps(Arrays.stream(rows).map(labels::code).toArray()))
                .asDoubleStream()
                .toArray();
    }

    private Sample read(Term term, List<int[]> parts, Notes notes) {
        int[] rows = parts.stream().flatMapToInt(Arrays::stream).toArray();
        int[] starts = Indices.starts(parts.size(), part -> parts.get(part).length);
        boolean labels = term.spec().is(Statistic.Trait.LABELS);
        double[] x = labels
                ? codes(term.column(), rows)
                : Measurements.first(table, term.spec(), table.column(term.column()), rows);
        warnIfAbsent(term.spec().value(), term.column(), () -> Vectors.largest(x) == 0, notes);
        double[] y = selection
                .with()
                .map(name ->
                        labels ? codes(name, rows) : Measurements.second(table, term.spec(), table.column(name), rows))
                .orElseGet(() ->
                        parts.stream().flatMapToDouble(this::sharesOfUnits).toArray());
        List<double[]> columns = new ArrayList<>(List.of(x, y));
        term.spec()
                .formula()
                .ifPresent(formula -> formula.inputs().stream().skip(1).forEach(input -> {
                    Column column = table.column(formula.column(input, term.column()));
                    double[] numbers =
                            Measurements.read(table, input.counted(), formula.requirement(input), column, rows);
                    warnIfAbsent(input.counted(), column.name(), () -> Vectors.largest(numbers) == 0, notes);
                    columns.add(numbers);
                }));
        return new Sample(design, rows, new Values(columns, starts));
    }

    private DoubleStream sharesOfUnits(int[] rows) {
        if (design.factor(Role.CLUSTERS).isEmpty()) {
            return Arrays.stream(Vectors.ones(rows.length));
        }
        Units clusters = Units.ofClusters(Factor.withoutGaps(Arrays.stream(rows)
                .map(design.factor(Role.CLUSTERS).get()::code)
                .toArray()));
        double[] sizes = clusters.sums(row -> 1);
        return IntStream.range(0, rows.length).mapToDouble(row -> 1 / sizes[clusters.unitOf(row)]);
    }
}
