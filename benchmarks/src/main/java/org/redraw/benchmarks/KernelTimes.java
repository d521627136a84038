package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Kernels}. */
final class KernelTimes implements Study {
    private static final int ITERATIONS = 5;

    @Override
    public String name() {
        return "kernels";
    }

    @Override
    public String purpose() {
        return "JMH times on one thread, as multiples of a loop that only draws indices and adds.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        Map<String, Result<?>> times = new TreeMap<>();
        try {
            new Runner(new OptionsBuilder()
                            .include(Kernels.class.getName())
                            .forks(1)
                            .warmupIterations(scale.of(ITERATIONS))
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(scale.of(ITERATIONS))
                            .measurementTime(TimeValue.seconds(1))
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .run()
                    .forEach(run -> times.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult()));
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
        double bare = Objects.requireNonNull(times.get("bareLoop")).getScore();
        MarkdownTable table = new MarkdownTable("Kernel", "ms", "99.9% error", "Bare loops");
        times.forEach((name, time) -> table.row(
                name,
                Stopwatch.rounded(time.getScore()),
                Stopwatch.rounded(time.getScoreError()),
                time.getScore() / bare));
        table.print(out);
    }
}
