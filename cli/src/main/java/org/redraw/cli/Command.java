package org.redraw.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.redraw.cli.read.Binding;
import org.redraw.cli.read.ReadOptions;
import org.redraw.cli.read.Sheet;
import org.redraw.cli.write.Csv;
import org.redraw.cli.write.OutputFolder;
import org.redraw.cli.write.Printout;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Predicting;
import org.redraw.engine.Result;
import org.redraw.engine.choice.SummaryForm;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.summarize.SummarizeReplicates;
import org.redraw.engine.table.Table;
import picocli.CommandLine.ParseResult;

/** One run of an analysis: reads the file, prints the summary, writes the folder. */
final class Command {
    private static final String STANDARD_INPUT = "-";

    private final Analysis analysis;
    private final Streams streams;
    private final List<String> files;
    private final FileFlags flags;
    private final Settings settings;
    private final boolean printsCompact;

    /** Held back until the run has succeeded, since a failure prints a single line. */
    private final List<String> notices = new ArrayList<>();

    Command(Analysis analysis, ParseResult parsed, Streams streams) {
        this.analysis = analysis;
        this.streams = streams;
        this.files = parsed.matchedPositional(0).originalStringValues();
        this.flags = new FileFlags(parsed);
        Settings typed = AnalysisFlags.settings(analysis, parsed);
        boolean replicatesUnseen = flags.out().isEmpty()
                && analysis.options().contains(RunOptions.REPLICATES_TABLE)
                && !typed.changed().contains(RunOptions.REPLICATES_TABLE_LIMIT);
        this.settings = replicatesUnseen ? typed.with(RunOptions.REPLICATES_TABLE, false) : typed;
        // The settings cannot tell a typed 'full' from none.
        this.printsCompact = parsed.hasMatchedOption("--" + RunOptions.SUMMARY.key())
                ? typed.get(RunOptions.SUMMARY) == SummaryForm.COMPACT
                : streams.terminal() && analysis.options().contains(RunOptions.SUMMARY);
    }

    void run() throws IOException {
        boolean printsCsv = flags.printsCsv();
        if (flags.csv() != Csv.PLAIN && !printsCsv && flags.out().isEmpty()) {
            throw new InputException("--excel applies only to CSV. Add --out or --format csv.");
        }
        Host threads = Host.withThreads(flags.threads());
        Job job = analysis instanceof SummarizeReplicates
                ? new Summarizing(files, flags, this::read).job(settings)
                : Job.of(withNewRows(Binding.of(read(files.get(0), flags.readOptions()), analysis, settings)));
        Optional<OutputFolder> folder = folder(job);
        Result result;
        try (ProgressHost host = new ProgressHost(threads, streams)) {
            result = job.work().apply(host);
        }
        // Printed first, so that a full disk does not cost the result.
        if (printsCsv) {
            flags.csv().write(printsCompact ? result.compactSummary() : result.summary(), streams.out());
            notices.addAll(result.warnings());
            if (printsCompact) {
                tellDrawnSeed(result);
            }
        } else if (printsCompact) {
            Printout.printCompact(result, streams.out());
        } else {
            Printout.print(result, streams.out());
        }
        streams.out().flush();
        if (folder.isPresent()) {
            write(result, folder.get());
        } else if (job.outputs().contains(Output.RESAMPLES)
                || settings.get(RunOptions.FIRST_REPLICATE).isPresent()) {
            notices.add("Only the summary is printed. To keep the other table, give --out.");
        } else if (hidesPredictions(result)) {
            notices.add("The predictions are not printed. To keep them, give --out.");
        }
        notices.forEach(streams::tell);
    }

    private boolean hidesPredictions(Result result) {
        return result.tables().containsKey(Output.NEW_PREDICTIONS)
                && (flags.printsCsv() || printsCompact || !Printout.prints(result, Output.NEW_PREDICTIONS));
    }

    private Binding withNewRows(Binding data) {
        Optional<String> file = flags.text(FileFlags.NEW_ROWS);
        if (file.isEmpty() || !(analysis instanceof Predicting predicting)) {
            return data;
        }
        if (file.get().equals(STANDARD_INPUT) && files.contains(STANDARD_INPUT)) {
            throw new InputException("Only one file can be the standard input. Save the other.");
        }
        Table rows = Binding.whole(read(file.get(), flags.readOptions().withAllLines()), data.spec());
        return new Binding(
                predicting.withNewRows(rows).plan(data.spec(), data.settings()),
                data.rows(),
                data.settings(),
                data.spec());
    }

    /** The compact summary has no column for it. */
    private void tellDrawnSeed(Result result) {
        if (analysis.options().contains(RunOptions.SEED)
                && settings.get(RunOptions.SEED).isEmpty()) {
            result.seed().ifPresent(seed -> notices.add("To repeat this run, give --seed " + seed + "."));
        }
    }

    private Sheet read(String file, ReadOptions options) {
        if (!file.equals(STANDARD_INPUT) && (!Files.exists(Path.of(file)) || Files.isDirectory(Path.of(file)))) {
            throw new InputException(
                    Files.exists(Path.of(file))
                            ? "'" + file + "' is a folder, not a file."
                            : "There is no file '" + file + "'.");
        }
        // Unlike Files.newInputStream, FileInputStream also reads named pipes. Standard input stays open, so that
        // /dev/stdin still tells which file must not be replaced.
        try (InputStream bytes =
                file.equals(STANDARD_INPUT) ? CloseShieldInputStream.wrap(streams.in()) : new FileInputStream(file)) {
            return new Sheet(bytes, options, notices::add);
        } catch (IOException e) {
            throw new InputException("Cannot read '" + file + "': " + reason(e) + ".", e);
        }
    }

    private Optional<OutputFolder> folder(Job job) throws IOException {
        Optional<String> out = flags.out();
        if (out.isEmpty()) {
            return Optional.empty();
        }
        List<Path> inputs = Summarizing.inputs(files, flags).stream()
                .map(file -> Path.of(file.equals(STANDARD_INPUT) ? "/dev/stdin" : file))
                .toList();
        return Optional.of(new OutputFolder(Path.of(out.get()), inputs, job.outputs()));
    }

    private void write(Result result, OutputFolder folder) {
        try {
            folder.write(result, flags.csv(), notices::add);
        } catch (IOException e) {
            throw new InputException("Cannot write to '" + flags.out().orElseThrow() + "': " + reason(e) + ".", e);
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileSystemException refusal) {
            return refusal.getReason() == null ? refusal.toString() : refusal.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
