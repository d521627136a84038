package org.redraw.benchmarks;

import java.util.Optional;
import java.util.SplittableRandom;
import org.redraw.engine.Analyses;
import org.redraw.engine.Analysis;
import org.redraw.engine.Host;
import org.redraw.engine.Result;
import org.redraw.engine.option.Option;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.table.Table;

/** An analysis with its options, written as on the command line. */
record Command(Analysis analysis, Settings settings) {
    /** Reads a line such as {@code bootstrap --statistic mean}. */
    static Command of(String line) {
        String[] words = line.strip().split("\\s+", -1);
        Analysis analysis = Analyses.all().stream()
                .filter(each -> each.command().equals(words[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No analysis in: " + line));
        Settings settings = Settings.defaults();
        for (int index = 1; index < words.length; index += 2) {
            String flag = words[index];
            Option<?> option = analysis.options().stream()
                    .filter(each -> flag.equals("--" + each.key()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("No option " + flag + " in: " + line));
            settings = settings.withText(option, words[index + 1]);
        }
        return new Command(analysis, settings);
    }

    Result run(Table table, long seed, int threads) {
        return analysis.run(table, settings.with(RunOptions.SEED, Optional.of(seed)), Host.withThreads(threads));
    }

    /** One run of a simulation: on one thread, with a seed of its own and no Replicates table. */
    Result simulate(Table table, SplittableRandom random) {
        return new Command(analysis, settings.with(RunOptions.REPLICATES_TABLE, false))
                .run(table, random.nextLong(), 1);
    }
}
