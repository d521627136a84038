package org.redraw.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.redraw.engine.table.Table;

/**
 * One command on one kind of data, where the truth is known.
 *
 * @param data in words
 * @param command as on the command line, without its file
 */
record Trial(
        String data,
        String command,
        Function<SplittableRandom, Table> draw,
        Function<Table, Verdict> judge,
        boolean isTest) {
    /** Judges the confidence set of a summary row, with any further pieces of it. */
    static Trial ofInterval(
            String data, String command, Function<SplittableRandom, Table> draw, int row, double truth) {
        return new Trial(data, command, draw, summary -> Verdict.ofSet(summary, row, truth), false);
    }

    /** The null hypothesis of that summary row is true. */
    static Trial ofTest(String data, String command, Function<SplittableRandom, Table> draw, int row) {
        return new Trial(data, command, draw, summary -> Verdict.ofTest(summary, row), true);
    }

    /** The data sets depend on the words for the data alone, so that commands meet the same ones. */
    List<Verdict> run(int simulations) {
        Command parsed = Command.of(command);
        return Simulations.run(
                simulations,
                data.hashCode(),
                random ->
                        judge.apply(parsed.simulate(draw.apply(random), random).summary()));
    }
}
