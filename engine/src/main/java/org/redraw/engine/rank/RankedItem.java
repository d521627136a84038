package org.redraw.engine.rank;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.inference.Leeway;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;

/** One of the things that are ranked. It reads its data when asked, so that a wide table is never copied. */
interface RankedItem {
    String label();

    /**
     * The statistic on the data; throws {@link UndefinedException} if there is none.
     *
     * @param pilot for a standard error that has no formula
     * @param runner to notice cancellation
     */
    Observation observe(RandomStream pilot, Runner runner, Notes notes);

    /** The statistic on a fresh resample, NaN where it is undefined. The function belongs to one thread. */
    ToDoubleFunction<UniformRandomProvider> resampler(double fraction);

    /** How far its true statistic may lie from the observed one. */
    Leeway leeway(Observation observation, Notes notes);

    /** The item's random numbers, which depend on its name and not on its place in the table. */
    default RandomStream stream(RandomStream group) {
        return group.branch("item " + label());
    }

    /** The statistics of some resamples that are no replicates. */
    static double[] draw(
            ToDoubleFunction<UniformRandomProvider> resampler, int count, RandomStream stream, Runner runner) {
        double[] statistics = new double[count];
        for (int draw = 0; draw < count; draw++) {
            runner.checkCancelled();
            statistics[draw] = resampler.applyAsDouble(stream.generator(draw));
        }
        return statistics;
    }
}
