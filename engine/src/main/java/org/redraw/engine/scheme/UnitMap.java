package org.redraw.engine.scheme;

import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** A scheme that maps each position of a resample to a unit of the data. */
public interface UnitMap extends Scheme {
    /** Lists the drawn units in the resample's order. */
    void map(int replicate, UniformRandomProvider random, IntConsumer drawn);

    @Override
    default void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.weigh(counts -> map(replicate, random, unit -> counts[unit]++));
    }
}
