package org.redraw.cli.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redraw.cli.JavaOptions;
import org.redraw.engine.InputException;

/**
 * A temporary file for the cells that the heap has no room for. The reader can then look at a long file, or at standard
 * input, as often as at a short one. The file is made on first use, and is gone when the process ends.
 */
final class Spool {
    private @Nullable FileChannel file;
    private long length;

    /** Where some bytes lie. */
    record Place(long position, int length) {}

    Place write(ByteBuffer bytes) {
        Place place = new Place(length, bytes.remaining());
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("redraw-", ".cells"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                length += file.write(bytes, length);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return place;
    }

    ByteBuffer read(Place place) {
        ByteBuffer bytes = ByteBuffer.allocate(place.length());
        try {
            while (bytes.hasRemaining()) {
                if (Objects.requireNonNull(file).read(bytes, place.position() + bytes.position()) < 0) {
                    throw new IOException("it was cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes.flip();
    }

    private static InputException failure(IOException cause) {
        return new InputException(
                "A table this long needs a temporary file in '" + System.getProperty("java.io.tmpdir")
                        + "', which failed: " + cause.getMessage()
                        + ". Name a folder with room, as in " + JavaOptions.example("-Djava.io.tmpdir=DIR") + ".",
                cause);
    }
}
