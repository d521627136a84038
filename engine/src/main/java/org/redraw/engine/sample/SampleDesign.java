package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.CaseWeights;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A table with its design. Every analysis that loads its rows gets them, their units and their weights from here. */
public final class SampleDesign {
    private static final int[] NO_ROWS = {};

    /** Deleting one of more would change a statistic by little more than its rounding. */
    private static final double MOST_COUNTED = 1e12;

    private final Table table;
    private final DesignColumns columns;
    private final Map<Role, Factor> factors = new EnumMap<>(Role.class);

    private final Optional<RowOrder> order;
    private final Optional<SurveyFrame> survey;

    /** Spares each of many comparisons a scan of its whole group. */
    private final Map<Group, Map<Integer, int[]>> rowsBySample = new ConcurrentHashMap<>();

    public SampleDesign(Table table, DesignColumns columns) {
        this.table = table;
        this.columns = columns;
        columns.names().forEach((role, name) -> {
            if (role.labels()) {
                factors.put(role, new Factor(table.column(name)));
            }
        });
        column(Role.COUNTS).ifPresent(this::requireCounts);
        column(Role.SAMPLING_WEIGHTS)
                .ifPresent(weights -> require(
                        weights,
                        weight -> weight >= 0 && CompleteRows.isSummable(weight),
                        "A sampling weight is a finite number of 0 or more. Correct it, or make it missing."));
        this.order = column(Role.ORDER).map(column -> new RowOrder(table, column));
        this.survey = columns.survey() ? Optional.of(new SurveyFrame(this, columns, surveyed())) : Optional.empty();
    }

    private Optional<Column> column(Role role) {
        return columns.get(role).map(table::column);
    }

    private void requireCounts(Column counts) {
        require(
                counts,
                count -> count >= 0 && count == Math.rint(count),
                "A count is a whole number of 0 or more. For a survey's weights, use option "
                        + DesignOptions.SAMPLING_WEIGHTS + ".");
        if (present(counts).mapToDouble(counts::number).sum() > MOST_COUNTED) {
            throw new InputException(
                    "The counts of column '" + counts.name()
                            + "' add up to more than a trillion, which is too many to compute with. Check that they are counts.");
        }
    }

    private IntStream present(Column column) {
        return IntStream.range(0, table.rowCount()).filter(row -> !column.isMissing(row));
    }

    private void require(Column column, DoublePredicate valid, String explanation) {
        try {
            CompleteRows.require(table, column, present(column).toArray(), valid, explanation);
        } catch (UndefinedException wrong) {
            throw new InputException(wrong.reason());
        }
    }

    /** The rows that have a place in the survey. */
    private int[] surveyed() {
        List<Column> placing = Stream.of(Role.STRATA, Role.CLUSTERS, Role.SAMPLING_WEIGHTS, Role.POPULATION_SIZE)
                .flatMap(role -> column(role).stream())
                .toList();
        return IntStream.range(0, table.rowCount())
                .filter(row -> placing.stream().noneMatch(column -> column.isMissing(row)))
                .toArray();
    }

    public DesignColumns columns() {
        return columns;
    }

    public Optional<RowOrder> order() {
        return order;
    }

    Optional<SurveyFrame> survey() {
        return survey;
    }

    public Table table() {
        return table;
    }

    public Optional<Factor> factor(Role role) {
        return Optional.ofNullable(factors.get(role));
    }

    /** As the other method, but rows of samples that are not compared are neither used nor counted as left out. */
    public int[] rows(Group group, Comparison comparison, List<String> measured, Notes notes) {
        if (comparison.codes().isEmpty()) {
            return rows(group.rows(), measured, notes);
        }
        Map<Integer, int[]> rows = rowsBySample.computeIfAbsent(group, whole -> bySample(whole.rows()));
        int[] candidates = Stream.concat(comparison.codes().stream(), Stream.of(Factor.MISSING))
                .flatMapToInt(code -> Arrays.stream(rows.getOrDefault(code, NO_ROWS)))
                .sorted()
                .toArray();
        return rows(
                candidates,
                Stream.concat(measured.stream(), columns.get(Role.SAMPLES).stream())
                        .toList(),
                notes);
    }

    /**
     * Those that have the measured columns, a place in the design and some weight; in the order of time, if a column gives
     * that. The notes count the others.
     */
    public int[] rows(int[] candidates, List<String> measured, Notes notes) {
        Stream<String> placing = columns.names().entrySet().stream()
                .filter(column -> column.getKey() != Role.SAMPLES)
                .map(Map.Entry::getValue);
        int[] complete = CompleteRows.of(
                candidates,
                Stream.concat(measured.stream(), placing).map(table::column).toList(),
                notes);
        for (Role role : List.of(Role.WEIGHTS, Role.COUNTS, Role.SAMPLING_WEIGHTS)) {
            if (columns.has(role)) {
                complete =
                        weighted(complete, column(role).orElseThrow(), role == Role.COUNTS ? "count" : "weight", notes);
            }
        }
        int[] usable = complete;
        survey.ifPresent(frame -> frame.describe(usable, notes));
        return order.map(times -> times.sort(usable)).orElse(usable);
    }

    private int[] weighted(int[] complete, Column weights, String noun, Notes notes) {
        CompleteRows.require(table, weights, complete, weight -> weight >= 0, "A weight cannot be negative.");
        int[] rows =
                Arrays.stream(complete).filter(row -> weights.number(row) > 0).toArray();
        if (rows.length == 0) {
            throw new UndefinedException("Every " + noun + " is 0.");
        }
        if (rows.length < complete.length) {
            notes.remark("Left out " + Notes.count(complete.length - rows.length, "row") + " of " + noun + " 0.");
        }
        return rows;
    }

    /** The rows' counts or sampling weights, if the design has either. */
    public Optional<CaseWeights> caseWeights(int[] rows) {
        if (columns.survey()) {
            return Optional.of(new CaseWeights(CaseWeights.Kind.SAMPLING, numbers(Role.SAMPLING_WEIGHTS, rows)));
        }
        CaseWeights.Kind kind =
                columns.has(Role.CLUSTERS) ? CaseWeights.Kind.COUNTS_IN_CLUSTERS : CaseWeights.Kind.COUNTS;
        return columns.get(Role.COUNTS).map(name -> new CaseWeights(kind, numbers(Role.COUNTS, rows)));
    }

    /** Those of a weighted fit; all 1 without such a column. */
    public double[] weights(int[] rows) {
        return numbers(Role.WEIGHTS, rows);
    }

    private double[] numbers(Role role, int[] rows) {
        return columns.get(role)
                .map(name -> CompleteRows.numbers(table, table.column(name), rows))
                .orElseGet(() -> Vectors.ones(rows.length));
    }

    /** The rows of each compared sample, by stratum. Pairs stand at the same place in both. */
    List<int[]> arrange(int[] rows, Comparison comparison, Notes notes) {
        int[] ordered = byStratum(rows);
        if (comparison.codes().isEmpty()) {
            return List.of(ordered);
        }
        Map<Integer, int[]> found = bySample(ordered);
        List<int[]> parts = comparison.codes().stream()
                .map(code -> Optional.ofNullable(found.get(code))
                        .orElseThrow(() -> emptySample(
                                factor(Role.SAMPLES).orElseThrow().labels().get(code))))
                .toList();
        return factor(Role.PAIRS)
                .map(ids -> Pairs.match(table, ids, parts.get(0), parts.get(1), notes))
                .orElse(parts);
    }

    int[] byStratum(int[] rows) {
        return factor(Role.STRATA).map(strata -> strata.sort(rows)).orElse(rows);
    }

    private Map<Integer, int[]> bySample(int[] rows) {
        Factor labels = factor(Role.SAMPLES).orElseThrow();
        return labels.split(rows).stream().collect(Collectors.toMap(part -> labels.code(part[0]), part -> part));
    }

    public static UndefinedException emptySample(String label) {
        return new UndefinedException("Sample '" + label
                + "' has no complete row here. Name the samples to compare in option " + StatisticOptions.LABELS + ".");
    }

    /** One sample of rows that are resampled whole, so that no column's values matter. */
    public Sample sample(int[] rows) {
        return new Sample(this, byStratum(rows), Values.of(new double[rows.length]));
    }

    /** The same for several samples, which are drawn apart unless a cluster spans them. */
    public Sample samples(List<int[]> parts) {
        int[] starts = Indices.starts(parts.size(), part -> parts.get(part).length);
        int[] rows =
                parts.stream().map(this::byStratum).flatMapToInt(Arrays::stream).toArray();
        double[] none = new double[rows.length];
        return new Sample(this, rows, new Values(none, none, starts));
    }
}
