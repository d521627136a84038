package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.run.UndefinedException;

/** What an {@link Adder} has kept of its rows. Those of different parts of a table add up. */
abstract class Totals implements Serializable {
    private static final long serialVersionUID = 1L;

    private long complete;
    private @Nullable String fault;

    final void countComplete(int rows) {
        complete += rows;
    }

    /** The table's rows without a missing value, whatever their counts. */
    final long complete() {
        return complete;
    }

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
        fault = fault == null ? other.fault : fault;
        if (fault == null) {
            mergeSums(other, hold);
        }
    }

    abstract void mergeSums(Totals other, DoubleConsumer hold);
}
