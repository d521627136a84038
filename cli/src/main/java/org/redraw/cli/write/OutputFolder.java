package org.redraw.cli.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.redraw.engine.InputException;
import org.redraw.engine.Output;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.Page;

/** The folder of {@code --out}. Its files are replaced only once all new ones are complete. */
public final class OutputFolder {
    private static final String REPORT = "report.html";

    /** Lists the last run's files with their checksums, so that the next run removes no file that is the user's. */
    private static final String RECEIPT = ".redraw-files";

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
        return output.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
    }

    public void write(Result result, Consumer<String> notices) throws IOException {
        Files.createDirectories(folder);
        Path staging = Files.createTempDirectory(folder, ".redraw-");
        List<String> staged = Stream.concat(names.stream(), Stream.of(RECEIPT)).toList();
        // For Ctrl-C. Files are deleted in the reverse order.
        staging.toFile().deleteOnExit();
        staged.forEach(name -> staging.resolve(name).toFile().deleteOnExit());
        try {
            stage(result, staging);
            removeStale(notices);
            for (String name : staged) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (String name : staged) {
                Files.deleteIfExists(staging.resolve(name));
            }
            Files.delete(staging);
        }
    }

    private void stage(Result result, Path staging) throws IOException {
        for (Map.Entry<Output, Table> table : result.tables().entrySet()) {
            try (Writer out = Files.newBufferedWriter(staging.resolve(fileName(table.getKey())))) {
                Csv.write(table.getValue(), out);
            }
        }
        Files.writeString(staging.resolve(REPORT), Page.html(result.view()));
        List<String> receipt = new ArrayList<>();
        for (String name : names) {
            receipt.add(fingerprint(staging.resolve(name)));
        }
        Files.write(staging.resolve(RECEIPT), receipt);
    }

    /** Another command's tables would pass for part of this result. */
    private void removeStale(Consumer<String> notices) throws IOException {
        Path receipt = folder.resolve(RECEIPT);
        List<String> ours =
                Files.isRegularFile(receipt) ? Files.readAllLines(receipt, StandardCharsets.ISO_8859_1) : List.of();
        for (Output output : Output.values()) {
            Path file = folder.resolve(fileName(output));
            if (names.contains(fileName(output)) || !Files.isRegularFile(file)) {
                continue;
            }
            if (!isInput(file) && ours.contains(fingerprint(file))) {
                Files.delete(file);
            } else {
                notices.accept("'" + file + "' is not from this run, and was left as it is.");
            }
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private static String fingerprint(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            return checksum.getValue() + " " + size + " " + file.getFileName();
        }
    }
}
