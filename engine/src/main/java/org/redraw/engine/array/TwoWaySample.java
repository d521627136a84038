package org.redraw.engine.array;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.Values;

/** A resample of a two-way array: new values in the same positions, or the same values with new weights. */
final class TwoWaySample implements ArraySample {
    private final Observations data;
    private final Optional<TwoWaySampler> sampler;
    private final CrossedFit fit;
    private final CrossedContrast contrast;
    private final int[] drawnColumns;
    private final double[] values;
    private final double[] weights;
    private final double centre;

    /** Without a sampler, each value is weighted by how often its row and its column were drawn. */
    TwoWaySample(Observations data, Cells cells, Optional<TwoWaySampler> sampler, boolean effectVaries) {
        this.data = data;
        this.sampler = sampler;
        this.fit = new CrossedFit(cells);
        this.contrast = new CrossedContrast(data, cells, fit, effectVaries);
        this.drawnColumns = new int[cells.columns];
        this.values = data.values().clone();
        this.weights = Vectors.ones(data.size());
        this.centre = ColumnStatistic.MEAN.spec().bind(Values.of(values)).evaluate(weights);
    }

    @Override
    public void draw(UniformRandomProvider random) {
        if (sampler.isPresent()) {
            sampler.get().draw(random, drawnColumns, values);
        } else {
            fit.drawMargins(random);
        }
    }

    @Override
    public double[] pool() {
        return values;
    }

    @Override
    public boolean renewsPool() {
        return sampler.isPresent();
    }

    @Override
    public double[] weights() {
        for (int at = 0; sampler.isEmpty() && at < weights.length; at++) {
            weights[at] = fit.rows.copies[data.rows()[at]] * fit.columns.copies[data.columns()[at]];
        }
        return weights;
    }

    @Override
    public Reading mean() {
        return new Reading(fitted().mean(), fit.conventional(fit.loadingsOfMean()));
    }

    @Override
    public double varianceOfMean(double[] numbers) {
        fit.fit(numbers, 0);
        return fit.conventional(fit.loadingsOfMean());
    }

    @Override
    public Reading contrast() {
        return contrast.read(values);
    }

    @Override
    public Reading component(Component component) {
        return fitted().component(component);
    }

    CrossedFit fitted() {
        fit.fit(values, centre);
        return fit;
    }

    CrossedContrast fittedContrast() {
        contrast.read(values);
        return contrast;
    }
}
