package org.redraw.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.redraw.engine.table.Table;

/** The results of an array analysis on many simulated arrays. */
record ArrayCoverage(List<Table> summaries) {
    private static final int REPLICATES = 999;

    static ArrayCoverage simulate(String line, int simulations, Function<SplittableRandom, Table> arrays) {
        Command command = Command.of(line + " --replicates " + REPLICATES);
        return new ArrayCoverage(Simulations.run(
                simulations,
                1,
                random -> command.simulate(arrays.apply(random), random).summary()));
    }

    /** Of a summary row's intervals. */
    double coverage(int row, double truth) {
        return Verdict.coverage(verdicts(summary -> Verdict.ofInterval(summary, row, truth)))
                .value();
    }

    double rejectionRate() {
        return Verdict.share(verdicts(summary -> Verdict.ofTest(summary, 0)), Verdict::wrong)
                .value();
    }

    double medianWidth(int row) {
        return Verdict.medianWidth(verdicts(summary -> Verdict.ofInterval(summary, row, 0)));
    }

    private List<Verdict> verdicts(Function<Table, Verdict> judge) {
        return summaries.stream().map(judge).toList();
    }

    /** The line above a table. */
    static String describe(int simulations) {
        return "Coverage of 95% intervals, from " + REPLICATES + " replicates, on " + simulations + " arrays a row.\n";
    }
}
