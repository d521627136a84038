package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.statistic.Estimate;

/** A way to draw resamples. */
public interface Scheme {
    /** Replaces the resample's content. */
    void draw(int replicate, UniformRandomProvider random, Resample resample);

    /** The statistic in the population that resamples come from; their errors are measured from it. */
    default double populationValue(Estimate estimate) {
        return estimate.value();
    }
}
