package org.redraw.engine.statistic;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;

/** How many rows a sample counts as. */
record TotalWeight(Slice data) implements Estimator {
    @Override
    public double evaluate(double[] weights) {
        double total = 0;
        for (int row = data.from; row < data.to; row++) {
            total += weights[row];
        }
        return total;
    }

    @Override
    public double roundingError(double[] weights) {
        return FloatingPoint.EPSILON * evaluate(weights);
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        Arrays.fill(changes, data.from, data.to, -1);
        return true;
    }

    @Override
    public Deletion deletion(double[] weights) {
        return rows -> -Slice.sum(rows, row -> weights[row]);
    }
}
