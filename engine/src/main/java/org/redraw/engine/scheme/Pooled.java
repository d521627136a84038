package org.redraw.engine.scheme;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.statistic.Values;

/** Draws every sample from the union of all. */
public record Pooled(Values values) implements Scheme {
    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        double[] pool = values.x();
        resample.generate(x -> Arrays.setAll(x, row -> pool[random.nextInt(pool.length)]));
    }
}
