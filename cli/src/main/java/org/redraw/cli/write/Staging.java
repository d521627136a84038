package org.redraw.cli.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.redraw.engine.InputException;

/**
 * A hidden folder in which new files are completed, and the old ones wait until all new ones are in their place. The
 * receipt moves last, so a staging folder that still holds one belongs to an exchange that has to be undone.
 */
final class Staging implements AutoCloseable {
    /** Lists the last run's files with their checksums, so that the next run removes no file that is the user's. */
    static final String RECEIPT = ".redraw-files";

    private static final String PREFIX = ".redraw-";
    private static final String LOCK = "lock";
    private static final String OLD = ".old";

    /** A run takes its lock at once, so a folder that is older than this and has none is nobody's. */
    private static final Duration TIME_TO_LOCK = Duration.ofMinutes(1);

    private final Path folder;
    private final Path own;
    private final Mover mover;
    private final FileChannel lock;

    @FunctionalInterface
    interface Mover {
        Mover ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

        void move(Path from, Path to) throws IOException;
    }

    private Staging(Path folder, Path own, Mover mover) throws IOException {
        this.folder = folder;
        this.own = own;
        this.mover = mover;
        this.lock = FileChannel.open(
                own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /** First clears away what killed runs left. */
    static Staging open(Path folder, Mover mover) throws IOException {
        for (Path left : list(folder, PREFIX + "[0-9]*")) {
            if (isAbandoned(left)) {
                new Staging(folder, left, mover).close();
            }
        }
        Staging staging = new Staging(folder, Files.createTempDirectory(folder, PREFIX), mover);
        isFree(staging.lock);
        return staging;
    }

    private static boolean isAbandoned(Path staging) throws IOException {
        if (!Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS) || !Files.isWritable(staging)) {
            return false;
        }
        if (!Files.exists(staging.resolve(LOCK))) {
            return Files.getLastModifiedTime(staging)
                    .toInstant()
                    .plus(TIME_TO_LOCK)
                    .isBefore(Instant.now());
        }
        try (FileChannel other = FileChannel.open(staging.resolve(LOCK), StandardOpenOption.WRITE)) {
            return isFree(other);
        }
    }

    /** Takes the lock if it is. On a drive without locks, nothing counts as free. */
    private static boolean isFree(FileChannel file) {
        try {
            return file.tryLock() != null;
        } catch (IOException | OverlappingFileLockException takenOrUnsupported) {
            return false;
        }
    }

    Path file(String name) {
        return own.resolve(name);
    }

    /** Puts the staged files into the folder, and takes the stale ones out. Unless it ends, closing undoes it. */
    void exchange(List<String> staged, List<String> stale) throws IOException {
        List<String> receipt = new ArrayList<>();
        for (String name : staged) {
            receipt.add(fingerprint(file(name)));
        }
        Files.write(file(RECEIPT), receipt);
        for (String name : Stream.concat(staged.stream(), stale.stream()).toList()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                move(name, folder.resolve(name), file(name + OLD));
            }
        }
        for (String name : Stream.concat(staged.stream(), Stream.of(RECEIPT)).toList()) {
            move(name, file(name), folder.resolve(name));
        }
    }

    private void move(String name, Path from, Path to) {
        try {
            mover.move(from, to);
        } catch (IOException refusal) {
            String reason = refusal instanceof FileSystemException known && known.getReason() != null
                    ? " (" + known.getReason() + ")"
                    : "";
            throw new InputException(
                    "Cannot replace '" + folder.resolve(name) + "'" + reason
                            + ", so the folder keeps its earlier files. Close the program that has it open, or choose another folder.",
                    refusal);
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (Files.exists(file(RECEIPT))) {
                undo(read(file(RECEIPT)));
            }
        }

        for (Path left : list(own, "*")) {
            Files.delete(left);
        }
        Files.delete(own);
    }

    private void undo(List<String> receipt) throws IOException {
        for (Path placed : list(folder, "*.{csv,html}")) {
            String name = String.valueOf(placed.getFileName());
            boolean moved = !Files.exists(file(name)) && receipt.stream().anyMatch(line -> line.endsWith(" " + name));
            if (moved && receipt.contains(fingerprint(placed))) {
                Files.delete(placed);
            }
        }
        // Emptied, so that an undoing that is itself cut short takes no restored file for a new one.
        Files.write(file(RECEIPT), List.<String>of());
        for (Path old : list(own, "*" + OLD)) {
            String name = String.valueOf(old.getFileName());
            Path place = folder.resolve(name.substring(0, name.length() - OLD.length()));
            if (!Files.exists(place)) {
                mover.move(old, place);
            }
        }
    }

    static List<String> read(Path receipt) throws IOException {
        return Files.isRegularFile(receipt) ? Files.readAllLines(receipt, StandardCharsets.ISO_8859_1) : List.of();
    }

    private static List<Path> list(Path parent, String glob) throws IOException {
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent, glob)) {
            entries.forEach(paths::add);
        }
        return paths;
    }

    static String fingerprint(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            return checksum.getValue() + " " + size + " " + file.getFileName();
        }
    }
}
