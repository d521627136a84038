package org.redraw.engine.replicates;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.scheme.Resample;

/**
 * The chance that a resample of a resample falls below the data's estimate, ties counting half. An instance belongs to one
 * thread.
 */
interface InnerShare {
    /** NaN if the statistic is undefined in them. */
    double of(Resample resample, UniformRandomProvider random);
}
