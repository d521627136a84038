package org.redraw.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.redraw.engine.table.Table;

/** What a method says about the coefficient of x in one simulated table, where that coefficient is 0. */
record SlopeInterval(double estimate, double standardError, double lower, double upper, double rows) {

    /** Runs a command such as {@code regression-bootstrap --scheme pairs} for the response y. */
    static SlopeInterval of(String command, Table table, long seed) {
        Table summary = summary(command, table, seed);
        int row = 0;
        while (!summary.column("Term").text(row).equals("x")) {
            row++;
        }
        return new SlopeInterval(
                summary.column("Estimate").number(row),
                summary.column("Std. Error").number(row),
                summary.column("Lower").number(row),
                summary.column("Upper").number(row),
                summary.column("Rows").number(row));
    }

    static Table summary(String command, Table table, long seed) {
        return Command.of(command + " --response y --replicates-table false")
                .run(table, seed, 1)
                .summary();
    }

    /** An interval that does not exist counts as a miss. */
    static Proportion coverage(List<SlopeInterval> intervals) {
        Proportion coverage = new Proportion();
        intervals.forEach(each -> coverage.add(each.lower <= 0 && 0 <= each.upper));
        return coverage;
    }

    static double percentile(List<SlopeInterval> intervals, double percent, ToDoubleFunction<SlopeInterval> value) {
        return new Percentile(percent)
                .evaluate(intervals.stream().mapToDouble(value).toArray());
    }

    static double medianWidth(List<SlopeInterval> intervals) {
        return percentile(intervals, 50, each -> each.upper - each.lower);
    }

    static String digits(double value) {
        return String.format(Locale.ROOT, "%.3g", value);
    }
}
