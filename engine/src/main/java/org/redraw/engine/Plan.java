package org.redraw.engine;

import java.util.List;
import java.util.Map;
import org.redraw.engine.run.Memory;
import org.redraw.engine.table.Table;
import org.redraw.engine.table.TableSpec;

/** An analysis whose settings fit its input. */
public interface Plan {
    /** The columns that {@link #run} reads; a host need load no others. */
    List<String> inputColumns();

    /** The specs of the result's tables, in the order of the node's ports. */
    Map<Output, TableSpec> outputs();

    /**
     * Runs the analysis.
     *
     * @throws InputException if the rows do not fit the settings
     * @throws CancellationException if the host cancels
     */
    Result run(Table input, Host host);

    /**
     * Runs the analysis on rows that are not loaded yet, with the same result. An analysis that needs one pass reads them
     * a batch at a time; any other loads them all, and refuses a table that does not fit in memory.
     */
    default Result run(RowSource input, Host host) {
        return Memory.guarded(() -> run(input.whole(host), host), Memory.SMALLER_TABLE);
    }
}
