package org.redraw.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.View;

/** What a run returns. */
public final class Result {
    private final Map<Output, Table> tables;
    private final List<String> warnings;
    private final View view;

    public Result(Map<Output, Table> tables, List<String> warnings, View view) {
        this.tables = Collections.unmodifiableMap(new TreeMap<>(tables));
        this.warnings = List.copyOf(warnings);
        this.view = view;
    }

    /** The tables in the order of the ports. One that is switched off is present and has no rows. */
    public Map<Output, Table> tables() {
        return tables;
    }

    public Table table(Output output) {
        Table table = tables.get(output);
        if (table == null) {
            throw new NoSuchElementException("This analysis has no table " + output);
        }
        return table;
    }

    public Table summary() {
        return table(Output.SUMMARY);
    }

    public Table replicates() {
        return table(Output.REPLICATES);
    }

    /** Reasons to distrust the result, a line each; few enough to show them all. */
    public List<String> warnings() {
        return warnings;
    }

    public View view() {
        return view;
    }
}
