package org.redraw.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.redraw.cli.read.Binding;
import org.redraw.cli.read.ReadOptions;
import org.redraw.cli.read.Sheet;
import org.redraw.cli.read.Stacking;
import org.redraw.engine.Analysis;
import org.redraw.engine.InputException;
import org.redraw.engine.Plan;
import org.redraw.engine.option.Settings;
import org.redraw.engine.summarize.Shards;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;
import picocli.CommandLine.Model.OptionSpec;

/** The one command that reads several files: tables of replicates, and their estimates or the data of shards. */
record Summarizing(List<String> files, FileFlags flags, BiFunction<String, ReadOptions, Sheet> reader) {
    private static final String ESTIMATES = "--estimates";
    private static final String DATA = "--data";

    static List<OptionSpec> furtherFiles() {
        return List.of(
                FileFlags.flag(
                        ESTIMATES,
                        "FILE",
                        "The statistics on the original data, with the same keys; or a summary.csv."),
                FileFlags.flag(
                        DATA,
                        "FILE",
                        "To merge shards, the file that they were drawn from. The flags for reading then apply to it alone."));
    }

    /** Every file that the command reads. */
    static List<String> inputs(List<String> files, FileFlags flags) {
        return Stream.of(
                        files.stream(),
                        flags.text(ESTIMATES).stream(),
                        flags.text(DATA).stream(),
                        flags.text(FileFlags.NEW_ROWS).stream())
                .flatMap(each -> each)
                .toList();
    }

    Job job(Settings settings) {
        Optional<String> data = flags.text(DATA);
        Optional<String> estimates = flags.text(ESTIMATES);
        if (data.isPresent() && estimates.isPresent()) {
            throw new InputException("Give either " + DATA + " or " + ESTIMATES + ", not both.");
        }
        if (data.isPresent()) {
            return merge(data.get(), settings);
        }
        Stacked replicates = stacked(flags.readOptions(), settings);
        if (estimates.isEmpty()) {
            return replicates.job(replicates.plan());
        }
        Table table = replicates.table();
        Analysis analysis = new SummarizeReplicates(
                Binding.whole(reader.apply(estimates.get(), flags.readOptions()), table.spec()));
        return replicates.job(analysis.plan(table.spec(), replicates.settings()));
    }

    private Job merge(String data, Settings settings) {
        Shards.refuseOtherOptions(settings);
        Shards shards = new Shards(stacked(ReadOptions.DETECTED, settings).table());
        Binding binding =
                Binding.of(reader.apply(data, flags.readOptions()), shards.analysis(), shards.settings(settings));
        return new Job(binding.plan().outputs().keySet(), host -> shards.merge(binding.plan(), binding.rows(), host));
    }

    private record Stacked(Plan plan, Table table, Settings settings) {
        Job job(Plan chosen) {
            return new Job(chosen.outputs().keySet(), host -> chosen.run(table, host));
        }
    }

    private Stacked stacked(ReadOptions options, Settings settings) {
        List<Binding> parts = files.stream()
                .map(file -> Binding.of(reader.apply(file, options), new SummarizeReplicates(), settings))
                .toList();
        return new Stacked(
                parts.get(0).plan(),
                Stacking.of(parts.stream().map(Binding::load).toList(), files),
                parts.get(0).settings());
    }
}
