package org.redraw.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Plan;
import org.redraw.engine.Result;
import org.redraw.engine.RowSource;
import org.redraw.engine.choice.MissingValues;
import org.redraw.engine.option.BootstrapOptions;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.ColumnSpec;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** The part of a plan that all analyses share. */
public final class CheckedPlan implements Plan {
    private static final double BATCH_BYTES = 1 << 21;

    private final Analysis analysis;
    private final Settings settings;
    private final List<String> inputColumns;
    private final Body body;
    private CompactSummary compact;
    private List<String> consulted = List.of();

    /** The analysis proper. */
    @FunctionalInterface
    public interface Body {
        void analyse(Table input, Run run);
    }

    /** Takes the columns that the analysis reads, and its tables with the full summary. */
    public CheckedPlan(
            Analysis analysis, Settings settings, TableSpec read, Map<Output, TableSpec> outputs, Body body) {
        this(analysis, settings, read.names(), CompactSummary.groupColumns(read, settings), outputs, body);
    }

    /** For results whose keys are not the group columns. */
    public CheckedPlan(
            Analysis analysis,
            Settings settings,
            List<String> inputColumns,
            List<ColumnSpec> keys,
            Map<Output, TableSpec> outputs,
            Body body) {
        refuseForeignOptions(analysis, settings);
        requireSeedOfShard(settings);
        boolean shard = settings.get(RunOptions.FIRST_REPLICATE).isPresent();
        this.analysis = analysis;
        this.settings = settings;
        this.inputColumns = List.copyOf(inputColumns);
        this.compact = new CompactSummary(shard ? Shard.outputs(outputs) : outputs, keys, settings);
        this.body = body;
    }

    @SafeVarargs
    public static List<Option<?>> options(List<Option<?>>... lists) {
        List<Option<?>> all = new ArrayList<>();
        for (List<Option<?>> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    @Override
    public List<String> inputColumns() {
        return Stream.concat(inputColumns.stream(), consulted.stream())
                .distinct()
                .toList();
    }

    /** Also reads columns that only a check looks at. They may have missing values, and shards need not share them. */
    public CheckedPlan consulting(List<String> columns) {
        consulted = List.copyOf(columns);
        return this;
    }

    /** For an analysis that adjusts its p-values without being asked, so that the compact summary has them. */
    public CheckedPlan adjusting() {
        compact = compact.adjusting();
        return this;
    }

    @Override
    public Map<Output, TableSpec> outputs() {
        return compact.outputs();
    }

    @Override
    public Result run(Table input, Host host) {
        return guarded(host, run -> run(input, run));
    }

    Body body() {
        return body;
    }

    <T> T guarded(Host host, Function<Run, T> work) {
        return Memory.guarded(
                () -> {
                    Run run = new Run(analysis.title(), compact, host);
                    run.requireReplicates(settings.get(RunOptions.REPLICATES), "Lower option " + RunOptions.REPLICATES);
                    return work.apply(run);
                },
                "Analyse fewer rows, columns or groups at a time, lower option " + RunOptions.REPLICATES);
    }

    private Result run(Table input, Run run) {
        if (isShard()) {
            recordAsShard(run, Fingerprint.of(input, inputColumns));
        }
        return analyse(input, run);
    }

    @Override
    public Result run(RowSource input, Host host) {
        return guarded(
                host,
                run -> read(input, run, isShard() ? Optional.of(data -> recordAsShard(run, data)) : Optional.empty()));
    }

    /** Runs with replicates that are known already. */
    public Result replay(RowSource input, Host host, Replay known) {
        return guarded(host, run -> {
            run.replayFrom(known);
            return read(input, run, Optional.of(known.dataCheck()));
        });
    }

    /** The listener hears the data's fingerprint before any result is made. */
    private Result read(RowSource input, Run run, Optional<Consumer<Fingerprint>> listener) {
        if (body instanceof OnePass pass) {
            return stream(pass, input, run, listener);
        }
        String advice = analysis.options().contains(BootstrapOptions.SCHEME)
                ? "For a statistic built from sums, set option " + BootstrapOptions.SCHEME + " to 'poisson'. "
                        + Memory.SMALLER_TABLE
                : Memory.SMALLER_TABLE;
        Table table = run.memory().load(input, Footprint.workingBytesPerRow(settings), advice);
        listener.ifPresent(each -> each.accept(Fingerprint.of(table, inputColumns)));
        return analyse(table, run);
    }

    private Result stream(OnePass pass, RowSource input, Run run, Optional<Consumer<Fingerprint>> listener) {
        OnePass.Sink sink = pass.start().open(run, input.rowCount());
        Fingerprint.Rows print = new Fingerprint.Rows(listener.isPresent() ? inputColumns : List.of());
        long batchRows = Math.max(1, (long) (BATCH_BYTES / input.bytesPerRow()));
        long left = input.rowCount();
        do {
            run.runner().checkCancelled();
            Table batch = input.next((int) Math.min(left, batchRows));
            requireRows(batch, inputColumns, settings);
            sink.add(batch);
            print.add(batch);
            left -= batchRows;
        } while (left > 0);
        listener.ifPresent(each -> each.accept(print.fingerprint()));
        sink.report();
        return run.finish();
    }

    private boolean isShard() {
        return settings.get(RunOptions.FIRST_REPLICATE).isPresent()
                && settings.get(RunOptions.REPLICATES_TABLE)
                && outputs().containsKey(Output.REPLICATES);
    }

    private void recordAsShard(Run run, Fingerprint data) {
        run.recordAs(new Shard(ShardLabel.of(analysis.command(), settings, data)));
    }

    private Result analyse(Table input, Run run) {
        requireRows(input, inputColumns, settings);
        body.analyse(input, run);
        return run.finish();
    }

    public static void refuseForeignOptions(Analysis analysis, Settings settings) {
        for (Option<?> option : settings.changed()) {
            if (!analysis.options().contains(option)) {
                throw new InputException(
                        "This option " + option + " belongs to another analysis, not to " + analysis.title() + ".");
            }
        }
    }

    public static void requireSeedOfShard(Settings settings) {
        if (settings.get(RunOptions.FIRST_REPLICATE).isPresent()
                && settings.get(RunOptions.SEED).isEmpty()) {
            throw new InputException("Shards have to share their seed. Set option " + RunOptions.SEED
                    + ", or leave out option " + RunOptions.FIRST_REPLICATE + ".");
        }
    }

    /** Refuses an empty table, and a missing value in these columns if the user asks for that. */
    public static void requireRows(Table input, List<String> inputColumns, Settings settings) {
        if (input.rowCount() == 0) {
            throw new InputException("The table has no rows. Check the step that produces it.");
        }
        if (settings.get(RunOptions.MISSING) == MissingValues.FAIL) {
            inputColumns.forEach(name -> refuseMissing(input, input.column(name)));
        }
    }

    private static void refuseMissing(Table input, Column column) {
        for (int row = 0; row < column.size(); row++) {
            if (column.isMissing(row)) {
                throw new InputException("Column '" + column.name() + "' has a missing value in row '"
                        + input.rowId(row) + "'. Fill it in, or set option " + RunOptions.MISSING + " to 'omit'.");
            }
        }
    }
}
