package org.redraw.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.redraw.engine.Result;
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
        Function<Result, Verdict> judge,
        boolean isTest) {
    /** Judges the confidence set of a summary row, with any further pieces of it. */
    static Trial ofInterval(
            String data, String command, Function<SplittableRandom, Table> draw, int row, double truth) {
        return new Trial(data, command, draw, result -> Verdict.ofSet(result, row, truth), false);
    }

    /** The null hypothesis of that summary row is true. */
    static Trial ofTest(String data, String command, Function<SplittableRandom, Table> draw, int row) {
        return new Trial(data, command, draw, result -> Verdict.ofTest(result, row), true);
    }

    /** The data sets depend on the words for the data alone, so that commands meet the same ones. */
    List<Verdict> run(int simulations) {
        Command parsed = Command.of(command);
        return Simulations.run(
                simulations, data.hashCode(), random -> judge.apply(parsed.simulate(draw.apply(random), random)));
    }
}
