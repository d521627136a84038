package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.output.Fields;
import org.redraw.engine.output.Gloss;
import org.redraw.engine.output.Heading;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;
import org.redraw.engine.view.Figure;
import org.redraw.engine.view.View;

/** One run of an analysis: its seed, its threads, and its results so far. */
public final class Run {
    /** Drawn seeds fit KNIME's integer flow variables and a spreadsheet's cells. */
    private static final long DRAWN_SEED_BOUND = 1_000_000_000;

    private static final String FEWER_RESULTS =
            "Analyse fewer columns, make fewer groups with option " + RunOptions.GROUP;

    private final Summary summary;
    private final Map<Output, TableSpec> outputs;
    private final Settings settings;
    private final long seed;
    private final Runner runner;
    private final Memory memory;
    private final Map<Output, TableBuilder> tables = new TreeMap<>();
    private final Warnings warnings = new Warnings();
    private final List<Figure> figures;
    private final int mostFigures;
    private final Optional<List<Integer>> reservations;
    private final int firstReplicate;
    private Function<List<Heading>, Recorder> recorders = headings -> Recorder.NONE;
    private Optional<Shard> shard = Optional.empty();
    private IntToLongFunction numbering;
    private List<Integer> recomputed = List.of();
    private Predicate<Heading> lacks = heading -> false;
    private boolean replays;
    private long reservedReplicates;
    private int resultsWithoutReplicates;

    Run(String title, CompactSummary compact, Host host) {
        this.summary = new Summary(title, compact);
        this.settings = compact.settings();
        this.seed = seedOf(settings);
        this.runner = new Runner(host);
        this.memory = new Memory(host);
        this.figures = new ArrayList<>();
        this.mostFigures = View.MOST_FIGURES;
        this.reservations = Optional.empty();
        this.firstReplicate = settings.get(RunOptions.FIRST_REPLICATE).orElse(1) - 1;
        this.numbering = replicate -> firstReplicate + 1L + replicate;
        this.outputs = new TreeMap<>(compact.fullOutputs());
        outputs.computeIfPresent(Output.SUMMARY, (output, full) -> Gloss.appendedTo(full));
        outputs.forEach((output, spec) -> tables.put(output, new TableBuilder(spec, rows -> grow(output, spec, rows))));
    }

    private Run(Run whole) {
        this.summary = whole.summary.fork();
        this.settings = whole.settings;
        this.seed = whole.seed;
        this.runner = whole.runner.alone();
        this.memory = whole.memory;
        this.firstReplicate = whole.firstReplicate;
        this.numbering = whole.numbering;
        this.outputs = whole.outputs;
        this.figures = new ArrayList<>();
        this.mostFigures = whole.mostFigures - whole.figures.size();
        this.reservations = Optional.of(new ArrayList<>());
        this.reservedReplicates = whole.reservedReplicates;
        outputs.forEach((output, spec) -> tables.put(output, new TableBuilder(spec)));
    }

    /**
     * Whether results can be written apart and joined. Shards number their series. Forks list all their replicates before the table's limit is applied, so the first results, which fill that table, run in turn.
     */
    boolean canFork() {
        return shard.isEmpty() && !replays && !(wantsFigure() && settings.get(RunOptions.REPLICATES_TABLE));
    }

    Run fork() {
        return new Run(this);
    }

    void join(Run fork) {
        int rowsBefore = table(Output.SUMMARY).size();
        fork.figures.forEach(figure -> show(SideBySide.movedDown(figure, rowsBefore)));
        summary.join(fork.summary);
        warnings.addAll(fork.warnings);
        resultsWithoutReplicates += fork.resultsWithoutReplicates;
        fork.tables.forEach((output, part) -> {
            if (output != Output.REPLICATES) {
                table(output).append(part, 0, part.size());
            }
        });
        int from = 0;
        for (int count : fork.reservations.orElseThrow()) {
            if (reserveReplicates(count)) {
                TableBuilder listed = fork.table(Output.REPLICATES);
                table(Output.REPLICATES).append(listed, from, Math.min(listed.size(), from + count));
            }
            from += count;
        }
    }

    private void grow(Output output, TableSpec spec, int rows) {
        hold(output, rows * Footprint.rowBytes(spec));
    }

    private void hold(Output output, double bytes) {
        memory.hold(
                bytes,
                () -> new Memory.Need(
                        "the table '" + output.word().replace('-', ' ') + "' of more than "
                                + table(output).size() + " rows",
                        output == Output.REPLICATES
                                ? "Lower option " + RunOptions.REPLICATES_TABLE_LIMIT + ", switch off option "
                                        + RunOptions.REPLICATES_TABLE
                                : FEWER_RESULTS));
    }

    /** Refuses a summary of this many rows if it cannot fit. */
    public void expectResults(long count) {
        double cells = TableBuilder.GROWTH * Footprint.rowBytes(Objects.requireNonNull(outputs.get(Output.SUMMARY)));
        memory.require(
                count * (cells + Footprint.HEADING_BYTES + Footprint.NOTES_BYTES),
                () -> new Memory.Need(count + " results", FEWER_RESULTS));
    }

    /** Refuses this many replicates of one result if they cannot fit; the advice says how to get fewer. */
    public void requireReplicates(int count, String advice) {
        Optional<TableSpec> table = Optional.ofNullable(outputs.get(Output.REPLICATES))
                .filter(spec -> settings.get(RunOptions.REPLICATES_TABLE) && reservedReplicates == 0);
        memory.require(
                Footprint.replicateBytes(count, table),
                () -> new Memory.Need(
                        count + " replicates",
                        advice + (table.isPresent() ? ", switch off option " + RunOptions.REPLICATES_TABLE : "")));
    }

    /** A whole run that reads no table. */
    public static Result of(
            String title,
            Map<Output, TableSpec> outputs,
            List<ColumnSpec> keys,
            Settings settings,
            Host host,
            Consumer<Run> body) {
        Run run = new Run(title, new CompactSummary(outputs, keys, settings), host);
        body.accept(run);
        return run.finish();
    }

    /** The given seed, or else a new one. */
    public static long seedOf(Settings settings) {
        return settings.get(RunOptions.SEED)
                .orElseGet(() -> ThreadLocalRandom.current().nextLong(1, DRAWN_SEED_BOUND));
    }

    /** For replicates that were numbered elsewhere. */
    public void numberReplicates(IntToLongFunction numbers) {
        numbering = numbers;
    }

    void recordAs(Shard own) {
        shard = Optional.of(own);
        recorders = headings -> own.recorder(headings, headings, this);
    }

    void replayFrom(Replay known) {
        replays = true;
        recorders = known.recorders();
        recomputed = known.recomputed();
        lacks = known.holds().negate();
    }

    /** In a merge of shards, the only replicates that are computed, rising; else empty. */
    public List<Integer> recomputed() {
        return recomputed;
    }

    public Settings settings() {
        return settings;
    }

    public Memory memory() {
        return memory;
    }

    /** Fills one series for each heading. Replicates that go through it can be computed in shards and merged. */
    public Recorder recorder(List<Heading> headings) {
        return recorders.apply(headings);
    }

    /** For replicates that differ from those of release 0.1.0. They get series of their own, so no merge mixes the two. */
    public Recorder correctedRecorder(List<Heading> headings) {
        List<Heading> keys = headings.stream().map(Run::corrected).toList();
        return shard.map(own -> own.recorder(headings, keys, this)).orElseGet(() -> recorders.apply(keys));
    }

    /**
     * Whether this is a merge of shards that were written before this result's method was corrected. If so it warns, and
     * the analysis has to use its old method with {@link #recorder}.
     */
    public boolean mergesUncorrected(Heading heading, Notes notes) {
        boolean old = lacks.test(corrected(heading));
        if (old) {
            notes.warn(
                    Concern.SCHEME,
                    "These shards hold the replicates of Redraw 0.1.0, whose method can mislead on these data."
                            + " Run them again with this version.");
        }
        return old;
    }

    private static Heading corrected(Heading heading) {
        return new Heading(heading.key(), heading.term(), "corrected " + heading.statistic());
    }

    public long seed() {
        return seed;
    }

    /** Each group has its own stream, so that groups are independent and none depends on which others there are. */
    public RandomStream stream(String group) {
        RandomStream stream = RandomStream.of(seed).from(firstReplicate);
        return group.isEmpty() ? stream : stream.branch("group " + group);
    }

    public Runner runner() {
        return runner;
    }

    public TableBuilder table(Output output) {
        return Objects.requireNonNull(tables.get(output));
    }

    /** Adds a summary row; the notes have to be complete. */
    public TableBuilder.Row summarize(Heading heading, String method, Notes notes) {
        hold(Output.SUMMARY, Footprint.HEADING_BYTES + notes.newTextBytes());
        warnings.add(heading, notes);
        return summary.add(table(Output.SUMMARY), heading, method, notes);
    }

    /** Whether the Replicates table takes one more result with this many rows. It never takes part of one. */
    public boolean reserveReplicates(int count) {
        if (!settings.get(RunOptions.REPLICATES_TABLE)
                || shard.filter(Shard::hasRecorded).isPresent()) {
            return false;
        }
        if (reservedReplicates > 0 && reservedReplicates + count > settings.get(RunOptions.REPLICATES_TABLE_LIMIT)) {
            resultsWithoutReplicates++;
            return false;
        }
        // A fork does not know what the results before it take, so the last word is that of the join.
        reservations.ifPresentOrElse(later -> later.add(count), () -> reservedReplicates += count);
        return true;
    }

    /** Adds a row to the Replicates table; the replicate is counted from 0, and shown by its number in the whole job. */
    public TableBuilder.Row addReplicate(Heading heading, int replicate, double value) {
        return describeReplicate(table(Output.REPLICATES).addRow(), heading, replicate, value);
    }

    public TableBuilder.Row describeReplicate(TableBuilder.Row row, Heading heading, int replicate, double value) {
        return heading.writeTo(row)
                .integer(Fields.REPLICATE, numbering.applyAsLong(replicate))
                .number(Fields.VALUE, value);
    }

    public boolean wantsFigure() {
        return figures.size() < mostFigures;
    }

    public void show(Figure figure) {
        if (wantsFigure()) {
            figures.add(figure);
        }
    }

    Result finish() {
        Optional<String> unmergeable = shard.flatMap(own -> own.finish(table(Output.REPLICATES)));
        Map<Output, Table> built = new TreeMap<>();
        tables.forEach((output, table) -> built.put(output, table.build()));
        List<String> lines = new ArrayList<>(warnings.lines());
        if (resultsWithoutReplicates > 0) {
            lines.add("The Replicates table leaves out " + Notes.count(resultsWithoutReplicates, "result")
                    + " to stay within " + settings.get(RunOptions.REPLICATES_TABLE_LIMIT) + " rows; the summary is"
                    + " complete. Raise option " + RunOptions.REPLICATES_TABLE_LIMIT + " to keep them.");
        }
        unmergeable.ifPresent(lines::add);
        runner.finish();
        return summary.finish(built, List.copyOf(lines), List.copyOf(figures));
    }
}
