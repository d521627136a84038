package org.redraw.engine.run;

import java.util.function.Supplier;
import org.redraw.engine.Host;
import org.redraw.engine.InputException;
import org.redraw.engine.RowSource;
import org.redraw.engine.table.Table;

/**
 * One run's account of the heap, which refuses a job before its arrays are made. It counts against the whole heap, not
 * against what is free just now: a host such as KNIME fills the heap with caches that it gives up under pressure.
 */
public final class Memory {
    public static final String SMALLER_TABLE = "Analyse fewer columns at a time, sample or split the table";

    /** The rest is for the host, and for the garbage collector to work in. */
    private static final double USABLE_SHARE = 0.7;

    private static final String MORE_HEAP = ", or give Java more memory with -Xmx.";
    private static final double MEGABYTE = 1 << 20;
    private static final long MOST_ROWS = Integer.MAX_VALUE - 8;

    private final long heap;
    private double held;

    public Memory(Host host) {
        this.heap = host.heap();
    }

    /** Refuses a step that would not fit even in a heap of its own. */
    public static void require(double bytes, String job, String remedy) {
        new Memory(Host.withThreads(1))
                .require(bytes, () -> new Need(Character.toLowerCase(job.charAt(0)) + job.substring(1), remedy));
    }

    /**
     * Refuses a step that does not fit beside what is held already.
     *
     * @param need is asked only for a refusal
     */
    public synchronized void require(double bytes, Supplier<Need> need) {
        if (held + bytes > USABLE_SHARE * heap) {
            Need refused = need.get();
            throw new InputException("Too little memory for " + refused.job() + ": the run needs about "
                    + megabytes(held + bytes) + ", and may use " + megabytes(USABLE_SHARE * heap) + " of Java's "
                    + megabytes((double) heap) + ". " + refused.advice() + MORE_HEAP);
        }
    }

    /** As {@link #require}, for memory that stays in use until the run ends or it is released. */
    public synchronized void hold(double bytes, Supplier<Need> need) {
        require(bytes, need);
        held += bytes;
    }

    public synchronized void release(double bytes) {
        held -= bytes;
    }

    /** Loads all rows, and sets this many more bytes aside for each. */
    public Table load(RowSource input, double spareBytesPerRow, String advice) {
        long rows = input.rowCount();
        if (rows > MOST_ROWS) {
            throw new InputException(
                    "The table has " + rows + " rows, and at most " + MOST_ROWS + " can be loaded. " + advice + ".");
        }
        hold(
                rows * (input.bytesPerRow() + spareBytesPerRow),
                () -> new Need("a table of " + Notes.count(rows, "row"), advice));

        return input.next((int) rows);
    }

    /** The estimates can fall short, as when other work shares the heap. What the work held is free again by then. */
    public static <T> T guarded(Supplier<T> work, String advice) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            throw new InputException(
                    "Java's " + megabytes((double) Runtime.getRuntime().maxMemory()) + " of memory ran out. " + advice
                            + MORE_HEAP,
                    exhausted);
        }
    }

    private static String megabytes(double bytes) {
        return (long) Math.ceil(bytes / MEGABYTE) + " MB";
    }

    /**
     * What a refusal says.
     *
     * @param job its size, such as "9999 replicates of 40 results"
     * @param advice a sentence without its full stop, which names the option to change
     */
    public record Need(String job, String advice) {}
}
