package org.redraw.engine.array;

import org.apache.commons.rng.UniformRandomProvider;

/** One resample of an array; until the first draw, the data. An instance belongs to one thread. */
interface ArraySample {
    void draw(UniformRandomProvider random);

    /** The values that the resample is made of. It is the same array after every draw. */
    double[] pool();

    /** Whether a draw changes the pool, as where effects are added up. */
    boolean renewsPool();

    /** How often each value of the pool is in the resample. */
    double[] weights();

    /** The mean, with the conventional estimate of its variance. */
    Reading mean();

    /** That estimate for the mean of other numbers, one for each value of the pool. */
    double varianceOfMean(double[] numbers);

    /** The treatment contrast, with its variance once the contrast itself is taken out of the values. */
    Reading contrast();

    Reading component(Component component);
}
