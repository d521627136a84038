package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/** A bootstrap as a factor for each unit's weight. {@link Sample#weigh} turns the factors into the rows' weights. */
public interface Reweighting extends Scheme {
    /** The one that suits the design: of rows, clusters, counts or a survey. Threads may share it. */
    static Reweighting of(Units units) {
        if (units.survey().isPresent()) {
            return new RescaledDraws(units);
        }
        return units.haveCopies() ? new CountedDraws(units) : new WithReplacement(units);
    }

    /** Adds one replicate's factors to an array of zeros. */
    void count(UniformRandomProvider random, double[] unitFactors);

    @Override
    default void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.weigh(factors -> count(random, factors));
    }
}
