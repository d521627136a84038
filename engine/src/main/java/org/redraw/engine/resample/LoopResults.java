package org.redraw.engine.resample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.option.SummaryOptions;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.GroupKey;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.report.BootstrapInference;
import org.redraw.engine.report.GivenReplicates;
import org.redraw.engine.report.Inference;
import org.redraw.engine.report.KnownMethods;
import org.redraw.engine.report.Reporting;
import org.redraw.engine.run.CompactSummary;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Run;
import org.redraw.engine.sample.Group;
import org.redraw.engine.sample.Roles;
import org.redraw.engine.sample.Units;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** Collects the numbers that a loop computes in each iteration, and draws the inference that fits the loop's scheme. */
public final class LoopResults {
    public static final String TITLE = "Resampling Loop End";

    /** The tables of a result with the full summary, in the order of the ports. */
    public static final Map<Output, TableSpec> OUTPUTS = Collections.unmodifiableMap(new TreeMap<>(Reporting.OUTPUTS));

    private final Resamples resamples;
    private final Settings settings;
    private final List<String> columns;
    private final List<String> inputColumns;
    private final List<ColumnSpec> keyColumns;
    private final int iterations;
    private final Map<GroupKey, Key> keys = new LinkedHashMap<>();
    private int added;

    /** One key's numbers in each iteration, by column. */
    private record Key(Map<String, double[]> values, BitSet present) {}

    /** Takes the columns of iteration 0; throws an {@link InputException} if the settings fit neither them nor the scheme. */
    public LoopResults(TableSpec first, Settings settings, Resamples resamples) {
        Roles roles = new Roles(first, settings);
        Inference inference = resamples.sampler().inference();
        Reporting.checkIntervals(settings, inference instanceof BootstrapInference);
        this.resamples = resamples;
        this.settings = settings;
        this.columns = valueColumns(roles, settings);
        this.inputColumns = roles.columns();
        this.keyColumns = keyColumns(first, settings);
        boolean accelerates =
                inference instanceof BootstrapInference bootstrap && bootstrap.needsAcceleration(settings);
        this.iterations = 1 + resamples.count() + (accelerates ? deleted().count() : 0);
    }

    /** Checks the settings against an iteration's columns, and returns those that it reads. */
    public static List<String> check(TableSpec iteration, Settings settings) {
        Roles roles = new Roles(iteration, settings);
        valueColumns(roles, settings);
        return roles.columns();
    }

    /** Checks the settings against an iteration's columns, and returns the result's tables in the order of the ports. */
    public static Map<Output, TableSpec> outputs(TableSpec iteration, Settings settings) {
        check(iteration, settings);
        return new CompactSummary(OUTPUTS, keyColumns(iteration, settings), settings).outputs();
    }

    /** The result's tables, as iteration 0 settled them. */
    public Map<Output, TableSpec> outputs() {
        return new CompactSummary(OUTPUTS, keyColumns, settings).outputs();
    }

    private static List<ColumnSpec> keyColumns(TableSpec iteration, Settings settings) {
        return settings.get(SummaryOptions.ROW_IDS)
                ? List.of(Fields.ROW_ID)
                : CompactSummary.groupColumns(iteration, settings);
    }

    private static List<String> valueColumns(Roles roles, Settings settings) {

        SummaryOptions.LOOP_APPLICABILITY.check(settings);
        roles.labels(RunOptions.GROUP);
        return Reporting.valueColumns(roles, settings);
    }

    private Units deleted() {
        return resamples.sampler().jackknife().orElseThrow().parts().units();
    }

    /** The columns that {@link #add} reads where an iteration has them. */
    public List<String> inputColumns() {
        return inputColumns;
    }

    /** The original data, the replicates, and the jackknife if BCa needs one. */
    public int iterations() {
        return iterations;
    }

    /** The number of the iteration that is due. */
    public int next() {
        return added;
    }

    /** Takes the next iteration's table. A key or a column that it lacks is absent, which is not the same as 0. */
    public void add(Table table) {
        keyRows(table).forEach((parts, row) -> {
            Key key = keys.computeIfAbsent(parts, unseen -> newKey());
            key.present().set(added);
            key.values().forEach((name, values) -> {
                if (table.spec().find(name).isPresent()) {
                    values[added] = number(table.column(name), row);
                }
            });
        });
        added++;
    }

    private double number(Column column, int row) {
        if (!column.spec().type().isNumeric() && !column.isMissing(row)) {
            throw new InputException("Column '" + column.name() + "' turned into text in iteration " + added
                    + ". Convert it to numbers inside the loop.");
        }
        return column.number(row);
    }

    private Map<GroupKey, Integer> keyRows(Table table) {
        Map<GroupKey, Integer> rows = new LinkedHashMap<>();
        if (settings.get(SummaryOptions.ROW_IDS) || table.rowCount() == 0) {
            IntStream.range(0, table.rowCount()).forEach(row -> rows.put(GroupKey.ofLabel(table.rowId(row)), row));
            return rows;
        }
        for (Group group : Group.split(table, settings.get(RunOptions.GROUP))) {
            rows.put(group.key(), group.rows()[0]);
            if (group.rows().length > 1) {
                throw new InputException("Iteration " + added + " has " + group.rows().length + " rows"
                        + (group.label().isEmpty() ? "" : " for the key '" + group.label() + "'")
                        + ", but needs one. Name the columns that tell them apart in option " + RunOptions.GROUP
                        + ", or switch on option " + SummaryOptions.ROW_IDS + ".");
            }
        }
        return rows;
    }

    private Key newKey() {
        List<String> names = Stream.concat(columns.stream(), settings.get(SummaryOptions.STD_ERROR).stream())
                .toList();
        Memory.require(
                2.0 * Double.BYTES * (keys.size() + 1) * names.size() * iterations,
                "Keeping " + Notes.count(keys.size() + 1L, "key") + " over " + iterations + " iterations",
                "Check that the keys recur in every iteration, which the row IDs of a resample do not");
        Map<String, double[]> values = new HashMap<>();
        names.forEach(name -> values.put(
                name, DoubleStream.generate(() -> Double.NaN).limit(iterations).toArray()));
        return new Key(values, new BitSet());
    }

    /** Call once every iteration is in. */
    public Result finish(Host host) {
        List<GivenReplicates> outcomes = new ArrayList<>();
        // A table such as the Scorer's has parts that are empty by design.
        keys.forEach((parts, key) -> columns.stream()
                .filter(column -> !Arrays.stream(values(key, column)).allMatch(Double::isNaN))
                .forEach(column -> outcomes.add(outcome(parts, key, column))));
        if (outcomes.isEmpty()) {
            throw new InputException(
                    "No iteration gave a number in " + Notes.some(columns) + ". Check the nodes inside the loop.");
        }
        RowSampler sampler = resamples.sampler();
        return Run.of(TITLE, OUTPUTS, keyColumns, settings, host, run -> {
            run.numberReplicates(replicate -> resamples.replicate(replicate + 1));
            OptionalLong seed = sampler.random() ? OptionalLong.of(resamples.seed()) : OptionalLong.empty();
            new Reporting(
                            run,
                            settings,
                            sampler.method(),
                            seed,
                            OptionalInt.of(resamples.observations()).stream()
                                    .filter(count -> count < Integer.MAX_VALUE)
                                    .findFirst())
                    .report(sampler.inference(), outcomes);
        });
    }

    private static double[] values(Key key, String column) {
        return Objects.requireNonNull(key.values().get(column));
    }

    private GivenReplicates outcome(GroupKey parts, Key key, String column) {
        int end = resamples.count() + 1;
        double[] values = values(key, column);
        Optional<double[]> errors = settings.get(SummaryOptions.STD_ERROR).map(name -> values(key, name));
        Notes notes = resamples.notes();
        int absent = resamples.count() - key.present().get(1, end).cardinality();
        if (absent > 0) {
            notes.remark((parts.label().isEmpty() ? "The table is empty in " : "The key is absent from ") + absent
                    + " of " + resamples.count() + " replicates. They count as undefined, not as 0.");
        }
        if (resamples.reweighs() && Arrays.stream(values).distinct().count() == 1) {
            notes.warn(
                    Concern.SCHEME,
                    "The resamples differ only in their counts or weights, and this number does not react to those. Use that column as the weight of the nodes inside the loop.");
        }
        if (Double.isNaN(values[0]) && resamples.sampler().inference() instanceof BootstrapInference) {
            notes.remark(
                    "Iteration 0 leaves out no rows; to score a model on the left-out rows, use the scheme 'out-of-bag'.");
        }
        if (resamples.isShard()
                && KnownMethods.inference(resamples.sampler().method()).isEmpty()) {
            notes.warn(Concern.SCHEME, "Summarize Replicates cannot merge shards of this scheme.");
        }
        Recorder.Series series = new Recorder.Series(
                Arrays.copyOfRange(values, 1, end),
                errors.map(all -> Arrays.copyOfRange(all, 1, end)).orElse(new double[0]));
        return new GivenReplicates(
                GivenReplicates.unnamed(parts, column),
                values[0],
                errors.map(all -> all[0]).orElse(Double.NaN),
                series,
                Optional.of(own -> acceleration(values, own)),
                notes);
    }

    private double acceleration(double[] values, Notes notes) {
        int first = resamples.count() + 1;
        if (resamples.sampler().jackknife().orElseThrow().grouped()) {
            notes.remark(
                    "The acceleration comes from a jackknife of " + deleted().count() + " random groups.");
        }
        double tolerance = GivenReplicates.rounding(values[0]);
        double[] changes = Arrays.stream(values, first, iterations)
                .map(value -> FloatingPoint.snap(value, values[0], tolerance) - values[0])
                .toArray();
        return new Influence(deleted(), changes, tolerance).accelerationOrZero(notes);
    }
}
