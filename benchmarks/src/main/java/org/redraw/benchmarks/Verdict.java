package org.redraw.benchmarks;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** Whether one result in a simulation was wrong, whether the run warned, and the interval's width. */
record Verdict(boolean wrong, boolean warned, double width) {
    /** An interval that does not exist counts as a miss. */
    static Verdict ofInterval(Result result, int row, double truth) {
        Table summary = result.summary();
        double lower = summary.column("Lower").number(row);
        double upper = summary.column("Upper").number(row);
        return new Verdict(!(lower <= truth && truth <= upper), warns(result, row), upper - lower);
    }

    /** Of a true null hypothesis, at the 5% level. */
    static Verdict ofTest(Result result, int row) {
        return new Verdict(result.summary().column("P-Value").number(row) <= 0.05, warns(result, row), Double.NaN);
    }

    /** Takes the rows that follow as pieces of the same set while they name the same term and interval. */
    static Verdict ofSet(Result result, int row, double truth) {
        Table summary = result.summary();
        Verdict first = ofInterval(result, row, truth);
        boolean continues = row + 1 < summary.rowCount()
                && Stream.of("Group", "Term", "Statistic", "Interval")
                        .map(summary::column)
                        .allMatch(column -> column.text(row).equals(column.text(row + 1)));
        return continues
                ? new Verdict(first.wrong() && ofSet(result, row + 1, truth).wrong(), first.warned(), first.width())
                : first;
    }

    /** Leaves out the warning about the few replicates of a simulation. */
    static boolean warns(Result result, int row) {
        return !result.summary()
                .column("Warnings")
                .text(row)
                .replace("few-replicates", "")
                .isEmpty();
    }

    static Proportion share(List<Verdict> verdicts, Predicate<Verdict> counted) {
        Proportion share = new Proportion();
        verdicts.forEach(verdict -> share.add(counted.test(verdict)));
        return share;
    }

    static Proportion coverage(List<Verdict> verdicts) {
        return share(verdicts, verdict -> !verdict.wrong());
    }

    static double medianWidth(List<Verdict> verdicts) {
        return verdicts.stream().mapToDouble(Verdict::width).sorted().toArray()[verdicts.size() / 2];
    }

    /** The verdicts on one method, from each simulation's verdicts on all. */
    static List<Verdict> column(List<List<Verdict>> simulations, int method) {
        return simulations.stream().map(verdicts -> verdicts.get(method)).toList();
    }
}
