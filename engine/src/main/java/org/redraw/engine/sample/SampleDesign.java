package org.redraw.engine.sample;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.DesignColumns.Role;
import org.redraw.engine.statistic.Values;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** A table with its design. Every analysis that loads its rows gets them, their units and their weights from here. */
public final class SampleDesign {
    private static final int[] NO_ROWS = {};

    private final Table table;
    private final DesignColumns columns;
    private final Map<Role, Factor> factors = new EnumMap<>(Role.class);

    /** Spares each of many comparisons a scan of its whole group. */
    private final Map<Group, Map<Integer, int[]>> rowsBySample = new ConcurrentHashMap<>();

    public SampleDesign(Table table, DesignColumns columns) {
        this.table = table;
        this.columns = columns;
        columns.names().forEach((role, name) -> {
            if (role != Role.WEIGHTS) {
                factors.put(role, new Factor(table.column(name)));
            }
        });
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

    /** Those that have the measured columns, a place in the design and some weight. The notes count the others. */
    public int[] rows(int[] candidates, List<String> measured, Notes notes) {
        Stream<String> placing = columns.names().entrySet().stream()
                .filter(column -> column.getKey() != Role.SAMPLES)
                .map(Map.Entry::getValue);
        int[] complete = CompleteRows.of(
                candidates,
                Stream.concat(measured.stream(), placing).map(table::column).toList(),
                notes);
        return columns.get(Role.WEIGHTS)
                .map(name -> weighted(complete, table.column(name), notes))
                .orElse(complete);
    }

    private int[] weighted(int[] complete, Column weights, Notes notes) {
        CompleteRows.require(table, weights, complete, weight -> weight >= 0, "A weight cannot be negative.");
        int[] rows =
                Arrays.stream(complete).filter(row -> weights.number(row) > 0).toArray();
        if (rows.length == 0) {
            throw new UndefinedException("Every weight is 0.");
        }
        if (rows.length < complete.length) {
            notes.remark("Left out " + Notes.count(complete.length - rows.length, "row") + " of weight 0.");
        }
        return rows;
    }

    /** All 1 without a column of weights. */
    public double[] weights(int[] rows) {
        return columns.get(Role.WEIGHTS)
                .map(name -> CompleteRows.numbers(table, table.column(name), rows))
                .orElseGet(() -> Vectors.ones(rows.length));
    }

    /** The rows of each compared sample, by stratum. Pairs stand at the same place in both. */
    List<int[]> arrange(int[] rows, Comparison comparison, Notes notes) {
        int[] ordered = factor(Role.STRATA).map(strata -> strata.sort(rows)).orElse(rows);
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
        return new Sample(this, arrange(rows, Comparison.NONE, new Notes()).get(0), Values.of(new double[rows.length]));
    }
}
