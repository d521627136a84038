package org.redraw.benchmarks;

import java.util.List;
import java.util.function.Predicate;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** Whether one result in a simulation was wrong, and whether the run warned. */
record Verdict(boolean wrong, boolean warned) {
    /** An interval that does not exist counts as a miss. */
    static Verdict ofInterval(Result result, int row, double truth) {
        Table summary = result.summary();
        boolean covers = summary.column("Lower").number(row) <= truth
                && truth <= summary.column("Upper").number(row);
        return new Verdict(!covers, warned(result));
    }

    /** Of a true null hypothesis, at the 5% level. */
    static Verdict ofTest(Result result, int row) {
        return new Verdict(result.summary().column("P-Value").number(row) <= 0.05, warned(result));
    }

    /** Simulations use few replicates, and the warning about that says nothing of the method. */
    private static boolean warned(Result result) {
        return result.warnings().stream().anyMatch(warning -> !warning.contains("so few replicates"));
    }

    static Proportion share(List<Verdict> verdicts, Predicate<Verdict> counted) {
        Proportion share = new Proportion();
        verdicts.forEach(verdict -> share.add(counted.test(verdict)));
        return share;
    }

    static Proportion coverage(List<Verdict> verdicts) {
        return share(verdicts, verdict -> !verdict.wrong());
    }

    /** The verdicts on one method, from each simulation's verdicts on all. */
    static List<Verdict> column(List<List<Verdict>> simulations, int method) {
        return simulations.stream().map(verdicts -> verdicts.get(method)).toList();
    }
}
