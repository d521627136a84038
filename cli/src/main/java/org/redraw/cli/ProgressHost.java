package org.redraw.cli;

import java.time.Duration;
import org.redraw.engine.Host;

/** Lends plain threads, and shows a long run's progress to a person who is watching. */
final class ProgressHost implements Host, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Host threads;
    private final Streams streams;
    private final long start = System.nanoTime();
    private String shown = "";

    ProgressHost(Host threads, Streams streams) {
        this.threads = threads;
        this.streams = streams;
    }

    @Override
    public int threads() {
        return threads.threads();
    }

    @Override
    public void execute(Runnable task) {
        threads.execute(task);
    }

    @Override
    public void progress(double fraction) {
        if (streams.interactive() && System.nanoTime() - start > PATIENCE.toNanos()) {
            show((int) (100 * fraction) + "% done");
        }
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String text) {
        if (!text.equals(shown)) {
            streams.err().print("\r" + " ".repeat(shown.length()) + "\r" + text);
            streams.err().flush();
            shown = text;
        }
    }
}
