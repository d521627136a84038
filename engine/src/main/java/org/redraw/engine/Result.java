package org.redraw.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redraw.engine.output.Fields;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.IntegerColumn;
import org.redraw.engine.table.Table;
import org.redraw.engine.view.View;

/** What a run returns. */
public final class Result {
    private final Map<Output, Table> tables;
    private final List<String> warnings;
    private final View view;
    private final Table compactSummary;

    /** A result whose summary has one form only. */
    public Result(Map<Output, Table> tables, List<String> warnings, View view) {
        this(tables, warnings, view, view.summary());
    }

    public Result(Map<Output, Table> tables, List<String> warnings, View view, Table compactSummary) {
        this.compactSummary = compactSummary;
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

    /** The summary in the form that the settings ask for. */
    public Table summary() {
        return table(Output.SUMMARY);
    }

    /** The summary with every figure, whatever the settings ask for. */
    public Table fullSummary() {
        return view.summary();
    }

    /** The groups' keys and the answers, whatever the settings ask for. Its rows are those of the full summary. */
    public Table compactSummary() {
        return compactSummary;
    }

    /** The seed that repeats the run; empty if no result depends on one. */
    public OptionalLong seed() {
        for (Column column : fullSummary().columns()) {
            if (column.spec().equals(Fields.SEED) && column instanceof IntegerColumn seeds) {
                return IntStream.range(0, seeds.size())
                        .filter(row -> !seeds.isMissing(row))
                        .mapToLong(seeds::integer)
                        .findFirst();
            }
        }
        return OptionalLong.empty();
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
