package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Estimate;
import org.redraw.engine.statistic.Estimator;

/** One thread's current resample, with the statistic bound to it. It starts as the data themselves. */
public final class Resample {
    private final Estimate estimate;
    private final Units units;
    private final double[] unitWeights;
    private final double[] rowWeights;
    private double @Nullable [] generated;
    private Estimator estimator;

    public Resample(Estimate estimate, Units units) {
        this.estimate = estimate;
        this.units = units;
        this.unitWeights = Vectors.ones(units.count());
        this.rowWeights = units.areRows() ? unitWeights : Vectors.ones(units.rows());
        this.estimator = estimate.estimator();
    }

    /** Has the units' weights written anew, starting from zeros. */
    public void weigh(Consumer<double[]> writer) {
        Arrays.fill(unitWeights, 0);
        writer.accept(unitWeights);
        if (!units.areRows()) {
            units.spread(unitWeights, rowWeights);
        }
    }

    /** Has the first column written anew. */
    public void generate(Consumer<double[]> writer) {
        if (generated == null) {
            generated = estimate.values().x().clone();
            estimator = estimate.spec().bind(estimate.values().withX(generated));
        }
        writer.accept(generated);
        estimator.reload();
    }

    public double evaluate() {
        return estimator.evaluate(rowWeights);
    }

    public Estimator estimator() {
        return estimator;
    }

    public double[] unitWeights() {
        return unitWeights;
    }

    public double[] rowWeights() {
        return rowWeights;
    }
}
