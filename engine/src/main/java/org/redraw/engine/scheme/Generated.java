package org.redraw.engine.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Indices;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Values;

/** Draws new values for each cell from a model of that cell: the smoothed and the parametric bootstrap. */
public final class Generated implements Scheme {
    /** So many rows that the divisors n and n - 1 agree. */
    private static final double POPULATION_ROWS = 1e12;

    private final Units units;
    private final List<Population> models;

    public Generated(Units units, List<Population> models) {
        this.units = units;
        this.models = List.copyOf(models);
    }

    @Override
    public void draw(int replicate, UniformRandomProvider random, Resample resample) {
        resample.generate(x -> {
            for (int cell = 0; cell < units.cells(); cell++) {
                DoubleSupplier sampler = models.get(cell).sampler(random);
                for (int row = units.start(cell); row < units.end(cell); row++) {
                    x[row] = sampler.getAsDouble();
                }
            }
        });
    }

    /** Evaluates the statistic on the models' atoms, so that no statistic needs a formula for each model. */
    @Override
    public double populationValue(Estimate estimate) {
        List<List<Atom>> samples = Stream.<List<Atom>>generate(ArrayList::new)
                .limit(units.samples())
                .toList();
        for (int cell = 0; cell < units.cells(); cell++) {
            List<Atom> atoms = models.get(cell).atoms();
            double rows = POPULATION_ROWS * units.size(cell) / units.sampleSize(units.sampleOf(cell));
            double factor = rows / atoms.stream().mapToDouble(Atom::mass).sum();
            for (Atom atom : atoms) {
                samples.get(units.sampleOf(cell)).add(new Atom(atom.value(), atom.mass() * factor));
            }
        }
        int[] starts =
                Indices.starts(samples.size(), sample -> samples.get(sample).size());
        double[] x =
                samples.stream().flatMap(List::stream).mapToDouble(Atom::value).toArray();
        double[] weights =
                samples.stream().flatMap(List::stream).mapToDouble(Atom::mass).toArray();
        if (estimate.spec().statistic() == Statistic.SUM) {
            // The sum is wanted over as many rows as the data have, not over the atoms.
            for (int sample = 0; sample < samples.size(); sample++) {
                for (int atom = starts[sample]; atom < starts[sample + 1]; atom++) {
                    x[atom] *= (double) units.sampleSize(sample)
                            / samples.get(sample).size();
                }
            }
        }
        return estimate.spec()
                .bind(new Values(x, Vectors.ones(x.length), starts))
                .evaluate(weights);
    }
}
