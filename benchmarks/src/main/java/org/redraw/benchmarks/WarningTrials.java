package org.redraw.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.redraw.engine.table.Table;

/** Statistics of one column on data where the warnings should be quiet, and on data where they should not. */
final class WarningTrials {
    private static final String REPLICATES = " --columns x --replicates 499";

    private WarningTrials() {}

    static Study study() {
        List<Trial> trials = new ArrayList<>();
        for (int rows : List.of(15, 30, 100)) {
            for (String command : List.of(
                    "bootstrap --interval automatic",
                    "bootstrap --interval automatic --statistic median",
                    "bootstrap --interval automatic --statistic sd",
                    "bootstrap --statistic median",
                    "bootstrap",
                    "jackknife")) {
                trials.add(of(Population.NORMAL, rows, command));
            }
        }
        for (Population population : List.of(Population.SKEWED, Population.VERY_SKEWED, Population.HEAVY_TAILED)) {
            for (int rows : List.of(30, 100)) {
                for (String command : List.of(
                        "bootstrap --interval automatic",
                        "bootstrap --interval automatic --statistic sd",
                        "bootstrap",
                        "jackknife")) {
                    trials.add(of(population, rows, command));
                }
            }
        }
        for (Population dependent : List.of(Population.SERIAL, Population.CLUSTERED)) {
            trials.add(of(dependent, 50, "bootstrap --interval automatic"));
            trials.add(of(dependent, 100, "bootstrap --interval automatic"));
        }
        trials.add(Trial.ofInterval(
                "90 rows, sorted by three groups 2 sd apart",
                "bootstrap --interval automatic" + REPLICATES,
                random -> sorted(random, () -> 2.0 * random.nextInt(-1, 2)),
                0,
                0));
        trials.add(Trial.ofInterval(
                "90 rows, sorted by a correlated column",
                "bootstrap --interval automatic" + REPLICATES,
                random -> sorted(random, random::nextGaussian),
                0,
                0));
        return new TrialStudy(
                "false-alarms",
                "Coverage and the share that warns, for statistics of one column on clean and on hard data.",
                trials);
    }

    private static Trial of(Population population, int rows, String command) {
        double truth = command.endsWith("median")
                ? population.median
                : command.endsWith("sd") ? population.sd : population.mean;
        return Trial.ofInterval(
                population.label + ", " + rows + " rows",
                command + REPLICATES,
                random -> Population.table(population.draw(rows, random)),
                0,
                truth);
    }

    /** Independent rows, in the order of a key that is part of their value. */
    private static Table sorted(SplittableRandom random, DoubleSupplier key) {
        return Population.table(DoubleStream.generate(key)
                .limit(90)
                .sorted()
                .map(part -> part + random.nextGaussian())
                .toArray());
    }
}
