package org.redraw.engine.replicates;

import org.apache.commons.rng.UniformRandomProvider;

/** A replicate that is computed without building its resample. Threads share one. */
public interface Shortcut {
    double draw(UniformRandomProvider random);

    /** Roughly the rows that a replicate would touch in the same time. */
    long cost();
}
