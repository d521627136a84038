package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.CompleteRows;

/** What an {@link Adder} has kept of its rows. Those of different parts of a table add up. */
abstract class Totals implements Serializable {
    private static final long serialVersionUID = 1L;

    private long complete;
    private long uncounted;
    private @Nullable String fault;

    /** Takes the rows without a missing value, and how many of them have a count of 0. */
    final void countComplete(int rows, int ofCountZero) {
        complete += rows;
        uncounted += ofCountZero;
    }

    /** Notes which of the offered rows these left out, and throws {@link UndefinedException} if that was all. */
    static void remarkOnRows(List<? extends Totals> samples, long offered, Weighting weighting, Notes notes) {
        long complete = 0;
        long uncounted = 0;
        for (Totals sample : samples) {
            complete += sample.complete;
            uncounted += sample.uncounted;
        }
        CompleteRows.count(complete, offered, notes);
        remarkOnZeros(uncounted, complete - uncounted, "count", notes);
        if (weighting.counts().isPresent()) {
            notes.remark("The counts of " + Notes.count(complete - uncounted, "row") + " add up to "
                    + samples.stream().mapToLong(Totals::rows).sum() + ".");
        }
    }

    /** The same for the rows whose count or weight is 0. */
    static void remarkOnZeros(long zeros, long others, String noun, Notes notes) {
        if (others == 0) {
            throw new UndefinedException("Every " + noun + " is 0.");
        }
        if (zeros > 0) {
            notes.remark("Left out " + Notes.count(zeros, "row") + " of " + noun + " 0.");
        }
    }

    /** The usable ones, each as often as its count says. */
    abstract long rows();

    final void fail(String reason) {
        fault = reason;
    }

    final boolean isDefined() {
        return fault == null;
    }

    /** Throws {@link UndefinedException} if a row held a value that cannot be used. */
    final void requireDefined() {
        if (fault != null) {
            throw new UndefinedException(fault);
        }
    }

    /** Uses up the other, which is of the same class. The listener hears of memory before it is taken. */
    final void merge(Totals other, DoubleConsumer hold) {
        complete += other.complete;
        uncounted += other.uncounted;
        fault = fault == null ? other.fault : fault;
        if (fault == null) {
            mergeSums(other, hold);
        }
    }

    abstract void mergeSums(Totals other, DoubleConsumer hold);
}
