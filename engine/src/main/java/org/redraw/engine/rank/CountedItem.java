package org.redraw.engine.rank;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.inference.Events;
import org.redraw.engine.inference.Leeway;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;

/** Successes out of trials, resampled from the binomial distribution at the observed rate. */
record CountedItem(String label, PublishedRow cells, String successColumn, String trialColumn) implements RankedItem {
    @Override
    public Observation observe(RandomStream pilot, Runner runner, Notes notes) {
        return published();
    }

    private Observation published() {
        int trials = cells.count(trialColumn, 1, Integer.MAX_VALUE);
        double rate = (double) cells.count(successColumn, 0, trials) / trials;
        // The divisor is the one that the same trials would get as rows of 0 and 1. Equal ratios round alike.
        return new Observation(rate, Math.sqrt(rate * (1 - rate) / (trials - 1)), 0, trials, Pools.of(trials));
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> resampler(double fraction) {
        Observation published = published();
        int trials = (int) published.pools().drawn(fraction);
        Binomial successes = new Binomial(trials, published.estimate());
        return random -> (double) successes.draw(random) / trials;
    }

    @Override
    public Leeway leeway(Observation observation, Notes notes) {
        return Leeway.of(new Events(observation.estimate(), observation.rows(), 1));
    }
}
