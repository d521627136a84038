package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.estimand.Target;
import org.redraw.engine.linear.FixedDesign;
import org.redraw.engine.linear.LinearModel;
import org.redraw.engine.linear.Vectors;
import org.redraw.engine.replicates.Runner;

/** The fits of permuted residuals, whose distribution estimates that of the estimation error given the errors' sizes. */
final class ConditionalDraws {
    private final LinearModel model;
    private final double[] residuals;
    private final double[][] coordinates;

    ConditionalDraws(LinearModel model, ResidualScale scale, RowMaps maps, Runner runner) {
        this.model = model;
        double[] scaled = model.residuals(scale);
        double mean = Vectors.mean(scaled);
        this.residuals = Arrays.stream(scaled).map(residual -> residual - mean).toArray();
        this.coordinates = new double[maps.count()][];
        FixedDesign design = new FixedDesign(model);
        runner.run(maps.count(), (long) model.size() * model.rank(), () -> {
            int[] map = new int[model.size()];
            FixedDesign.Worker worker = design.newWorker();
            return replicate -> {
                maps.fill(replicate, map);
                RowMaps.apply(map, residuals, worker.errors());
                worker.fit();
                coordinates[replicate] = worker.coordinates().clone();
            };
        });
    }

    int count() {
        return coordinates.length;
    }

    /** The exact standard deviation along a contrast of length 1. */
    double spread() {
        return Vectors.length(residuals) / Math.sqrt(model.size() - 1.0);
    }

    /** Each replicate's error along a direction in the basis. */
    double[] along(double[] direction) {
        return Arrays.stream(coordinates)
                .mapToDouble(each -> Vectors.dot(each, direction))
                .toArray();
    }

    /** Each replicate's error of a target: the estimate minus the value at the coefficients less their error. */
    double[] errors(Target target) {
        if (target.isLinear()) {
            return along(model.direction(target.gradient()));
        }
        double[] change = new double[model.rank()];
        double[] moved = new double[model.rank()];
        return Arrays.stream(coordinates)
                .mapToDouble(each -> {
                    model.toCoefficients(each, change);
                    Vectors.scale(change, -1);
                    model.move(change, moved);
                    return -target.deviation(change, moved);
                })
                .toArray();
    }
}
