package org.redraw.knime.node;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/**
 * A result as flow variables. There are always the same ones, so that later nodes can be set up before this one runs,
 * and never see those of an earlier node. Their prefix keeps them off a workflow's own, such as one named seed.
 *
 * @param numbers by the variable's name; NaN unless there is a single result and it has that number
 * @param seed as text, which keeps all 64 bits and is what the setting takes; empty if nothing was random
 * @param results the summary's rows
 */
record ResultVariables(Map<String, Double> numbers, String seed, int results) {
    static final String SEED = "redrawSeed";
    static final String RESULTS = "redrawResults";

    /** Each variable and the compact summary's column. */
    private static final List<Map.Entry<String, String>> COLUMNS = List.of(
            Map.entry("redrawEstimate", "Estimate"),
            Map.entry("redrawLower", "Lower"),
            Map.entry("redrawUpper", "Upper"),
            Map.entry("redrawLevel", "Level"),
            Map.entry("redrawStdError", "Std. Error"),
            Map.entry("redrawPValue", "P-Value"));

    static ResultVariables beforeTheRun() {
        return new ResultVariables(numbers(column -> Double.NaN), "", 0);
    }

    static ResultVariables of(Result result) {
        Table summary = result.compactSummary();
        OptionalLong seed = result.seed();
        return new ResultVariables(
                numbers(column ->
                        summary.rowCount() == 1 && summary.spec().find(column).isPresent()
                                ? summary.column(column).number(0)
                                : Double.NaN),
                seed.isPresent() ? Long.toString(seed.getAsLong()) : "",
                summary.rowCount());
    }

    private static Map<String, Double> numbers(ToDoubleFunction<String> ofColumn) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        COLUMNS.forEach(entry -> numbers.put(entry.getKey(), ofColumn.applyAsDouble(entry.getValue())));
        return numbers;
    }
}
