package org.redraw.engine.residualpermutation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.FixedDesign;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Runner;

/** The fits of permuted residuals, whose distribution estimates that of the estimation error given the errors' sizes. */
final class ConditionalDraws {
    private final LinearModel model;
    private final double[] residuals;
    private final double[][] coordinates;

    /** Draws at once; shards record the draws if they are shareable. */
    ConditionalDraws(
            GroupFit fit, LinearModel model, ResidualScale scale, RowMaps maps, boolean shareable, Runner runner) {
        this.model = model;
        double[] scaled = model.residuals(scale);
        double mean = Vectors.mean(scaled);
        this.residuals = Arrays.stream(scaled).map(residual -> residual - mean).toArray();
        this.coordinates = new double[model.rank()][maps.count()];
        FixedDesign design = new FixedDesign(model);
        fit.recorded("fit", shareable, List.of(coordinates)).fill(runner, (long) model.size() * model.rank(), () -> {
            int[] map = new int[model.size()];
            FixedDesign.Worker worker = design.newWorker();
            return replicate -> {
                maps.fill(replicate, map);
                RowMaps.apply(map, residuals, worker.errors());
                worker.fit();
                for (int axis = 0; axis < coordinates.length; axis++) {
                    coordinates[axis][replicate] = worker.coordinates()[axis];
                }
            };
        });
    }

    int count() {
        return coordinates[0].length;
    }

    /** Each replicate's coordinates in turn, in one array. */
    private Stream<double[]> fits() {
        double[] fit = new double[coordinates.length];
        return IntStream.range(0, count()).mapToObj(replicate -> {
            Arrays.setAll(fit, axis -> coordinates[axis][replicate]);
            return fit;
        });
    }

    /** The exact standard deviation along a contrast of length 1. */
    double spread() {
        return Vectors.length(residuals) / Math.sqrt(model.size() - 1.0);
    }

    /** Each replicate's error along a direction in the basis. */
    double[] along(double[] direction) {
        return fits().mapToDouble(each -> Vectors.dot(each, direction)).toArray();
    }

    /** Each replicate's error of a target: the estimate minus the value at the coefficients less their error. */
    double[] errors(Estimand target) {
        if (target.isLinear()) {
            return along(model.direction(target.gradient()));
        }
        double[] change = new double[model.rank()];
        double[] moved = new double[model.rank()];
        return fits().mapToDouble(each -> {
                    model.toCoefficients(each, change);
                    Vectors.scale(change, -1);
                    model.move(change, moved);
                    return -target.deviation(change, moved);
                })
                .toArray();
    }
}
