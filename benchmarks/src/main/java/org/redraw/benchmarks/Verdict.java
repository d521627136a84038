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
        return new Verdict(!(lower <= truth && truth <= upper), warned(result), upper - lower);
    }

    /** Of a true null hypothesis, at the 5% level. */
    static Verdict ofTest(Result result, int row) {
        return new Verdict(result.summary().column("P-Value").number(row) <= 0.05, warned(result), Double.NaN);
    }

    /** Leaves out the warnings about the few replicates of a simulation, and those about one interval among several. */
    private static boolean warned(Result result) {
        return result.warnings().stream()
                .anyMatch(warning -> Stream.of("so few replicates", "reflecting", "cannot take", "without a bound")
                        .noneMatch(warning::contains));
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
