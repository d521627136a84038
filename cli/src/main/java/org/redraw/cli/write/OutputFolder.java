package org.redraw.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;

/** The folder of {@code --out}. Its files are replaced all together, or not at all. */
public final class OutputFolder {
    private static final String REPORT = "report.html";

    private final Path folder;
    private final List<Path> inputs;
    private final List<String> names;

    /** Refuses a folder that could not take these tables, before any time goes into computing them. */
    public OutputFolder(Path folder, List<Path> inputs, Collection<Output> outputs) throws IOException {
        this.folder = folder;
        this.inputs = inputs;
        this.names = Stream.concat(outputs.stream().map(OutputFolder::fileName), Stream.of(REPORT))
                .toList();
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("--out needs a folder that can be written to, and '" + existing + "' is none.");
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file) || isInput(file)) {
                throw new InputException("--out would replace '" + file + "', which is "
                        + (Files.isDirectory(file) ? "a folder" : "the input") + ". Choose another folder.");
            }
        }
    }

    public static String fileName(Output output) {
        return output.word() + ".csv";
    }

    public void write(Result result, Csv csv, Consumer<String> notices) throws IOException {
        write(result, csv, notices, Staging.Mover.ATOMIC);
    }

    void write(Result result, Csv csv, Consumer<String> notices, Staging.Mover mover) throws IOException {
        Files.createDirectories(folder);
        try (Staging staging = Staging.open(folder, mover)) {
            for (Map.Entry<Output, Table> table : result.tables().entrySet()) {
                try (Writer out = Files.newBufferedWriter(staging.file(fileName(table.getKey())))) {
                    csv.write(table.getValue(), out);
                }
            }
            Files.writeString(staging.file(REPORT), Page.html(result.view()));
            staging.exchange(names, stale(notices));
        }
    }

    /** Another command's tables would pass for part of this result. */
    private List<String> stale(Consumer<String> notices) throws IOException {
        List<String> ours = Staging.read(folder.resolve(Staging.RECEIPT));
        List<String> stale = new ArrayList<>();
        for (Output output : Output.values()) {
            Path file = folder.resolve(fileName(output));
            if (names.contains(fileName(output)) || !Files.isRegularFile(file)) {
                continue;
            }
            if (!isInput(file) && ours.contains(Staging.fingerprint(file))) {
                stale.add(fileName(output));
            } else {
                notices.accept("'" + file + "' is not from this run, and was left as it is.");
            }
        }
        return stale;
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }
}
