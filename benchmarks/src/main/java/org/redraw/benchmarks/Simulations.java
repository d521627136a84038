package org.redraw.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** Repeats an experiment on all processors. */
final class Simulations {
    private Simulations() {}

    /** The outcomes in order. Each has a generator of its own, so they do not depend on the number of processors. */
    static <T> List<T> run(int count, long seed, Function<SplittableRandom, T> experiment) {
        List<SplittableRandom> generators =
                Stream.generate(new SplittableRandom(seed)::split).limit(count).toList();
        return generators.parallelStream().map(experiment).toList();
    }
}
