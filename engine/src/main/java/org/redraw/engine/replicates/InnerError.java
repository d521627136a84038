package org.redraw.engine.replicates;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.scheme.Resample;

/** The standard error of a statistic within one resample, to studentize it. An instance belongs to one thread. */
interface InnerError {
    double of(Resample resample, UniformRandomProvider random);
}
