package org.redraw.engine.scheme;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redraw.engine.sample.Units;

/** Flat Dirichlet weights that add up to each cell's size (Rubin 1981). */
public final class Bayesian implements Scheme {
    private final Units units;

    public Bayesian(Units units) {
        this.units = units;
    }

    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
        resample.weigh(weights -> {
            for (int cell = 0; cell < units.cells(); cell++) {
                double total = 0;
                for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                    weights[unit] = units.copies(unit) == 1
                            ? exponential.sample()
                            : AhrensDieterMarsagliaTsangGammaSampler.of(random, units.copies(unit), 1)
                                    .sample();
                    total += weights[unit];
                }
                for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                    weights[unit] = weights[unit] / total * (double) units.total(cell) / units.copies(unit);
                }
            }
        });
    }
}
