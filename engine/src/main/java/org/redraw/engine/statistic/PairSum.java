package org.redraw.engine.statistic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;

/** A score summed over all pairs of rows, each pair times both weights. A row's copies score 0 with each other. */
abstract class PairSum implements Estimator {
    final Slice data;

    PairSum(Slice data) {
        this.data = data;
    }

    /**
     * Returns the sum, by taking each row's score with those before it in the order of the first column.
     *
     * @param scores if given, each row's score is added to it, whatever the row's own weight
     */
    abstract double sweep(double[] weights, boolean rising, double @Nullable [] scores);

    /** The same sum of other rows. */
    abstract PairSum of(Slice rows);

    @Override
    public final double evaluate(double[] weights) {
        return sweep(weights, true, null);
    }

    @Override
    public double roundingError(double[] weights) {
        return FloatingPoint.EPSILON * (4 + Math.sqrt(data.size())) * Math.abs(evaluate(weights));
    }

    @Override
    public final boolean deletionChanges(double[] weights, double[] changes) {
        Arrays.fill(changes, data.from, data.to, 0);
        sweep(weights, true, changes);
        sweep(weights, false, changes);
        for (int row = data.from; row < data.to; row++) {
            changes[row] = -changes[row];
        }
        return true;
    }

    /** The pairs within the deleted rows are lost once, though both of their rows count them. */
    @Override
    public final Deletion deletion(double[] weights) {
        double[] changes = new double[data.to];
        deletionChanges(weights, changes);
        return rows -> {
            double lost = Slice.sum(rows, row -> weights[row] * changes[row]);
            return rows.length == 1
                    ? lost
                    : lost
                            + of(new Slice(Vectors.pick(data.x, rows), Vectors.pick(data.y, rows), 0, rows.length))
                                    .evaluate(Vectors.pick(weights, rows));
        };
    }
}
