package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;

/** Adds up the values of the units that a cell's resample draws, without building it. Threads share one. */
public interface DrawnSums {
    double sum(UniformRandomProvider random);

    /** From the same draws, writes the very same sum and then that of the squared distances from a centre. */
    void sumAndSquares(UniformRandomProvider random, double centre, double[] sums);
}
