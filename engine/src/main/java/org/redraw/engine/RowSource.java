package org.redraw.engine;

import org.redraw.engine.run.Memory;
import org.redraw.engine.table.Table;

/** A table that is read once, from its first row to its last. It holds the plan's {@link Plan#inputColumns}. */
public interface RowSource {
    long rowCount();

    /** Roughly the heap that a row takes once it is loaded, with its ID. */
    double bytesPerRow();

    /** Loads the next rows. No more are asked for than are left. */
    Table next(int count);

    /**
     * Loads all rows.
     *
     * @throws InputException if they cannot fit in the host's heap
     */
    default Table whole(Host host) {
        return new Memory(host).load(this, 0, Memory.SMALLER_TABLE);
    }
}
