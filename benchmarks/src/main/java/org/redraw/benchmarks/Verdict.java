package org.redraw.benchmarks;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.table.Table;

/** Whether one result in a simulation was wrong, whether the run warned, and the interval's width. */
record Verdict(boolean wrong, boolean warned, double width) {
    /** An interval that does not exist counts as a miss. */
    static Verdict ofInterval(Table summary, int row, double truth) {
        double lower = summary.column("Lower").number(row);
        double upper = summary.column("Upper").number(row);
        return new Verdict(!(lower <= truth && truth <= upper), warns(summary, row), upper - lower);
    }

    /** Of a true null hypothesis, at the 5% level. */
    static Verdict ofTest(Table summary, int row) {
        return new Verdict(summary.column("P-Value").number(row) <= 0.05, warns(summary, row), Double.NaN);
    }

    /** Takes the rows that follow as pieces of the same set while they name the same term and interval. */
    static Verdict ofSet(Table summary, int row, double truth) {
        Verdict first = ofInterval(summary, row, truth);
        boolean continues = row + 1 < summary.rowCount()
                && Stream.of("Group", "Term", "Statistic", "Interval")
                        .map(summary::column)
                        .allMatch(column -> column.text(row).equals(column.text(row + 1)));
        return continues
                ? new Verdict(first.wrong() && ofSet(summary, row + 1, truth).wrong(), first.warned(), first.width())
                : first;
    }

    /** All summary rows are wrong together if one is. */
    static Verdict ofFamily(Table summary, IntPredicate wrong) {
        int rows = summary.rowCount();
        return new Verdict(
                IntStream.range(0, rows).anyMatch(wrong),
                IntStream.range(0, rows).anyMatch(row -> warns(summary, row)),
                ofInterval(summary, 0, 0).width());
    }

    /** Leaves out the warning about the few replicates of a simulation. */
    static boolean warns(Table summary, int row) {
        return !summary.column("Warnings")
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
}
