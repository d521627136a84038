package org.redraw.engine.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;

/** Koenker's form of the Breusch-Pagan test: do the predictors or the leverage explain the squared residuals? */
public final class BreuschPagan {
    private BreuschPagan() {}

    /** NaN if there is nothing to test. */
    public static double pValue(LinearModel model, Runnable checkCancelled) {
        int[] rows = IntStream.range(0, model.size())
                .filter(row -> !model.hasFullLeverage(row))
                .toArray();
        int rank = model.rank();
        Decomposition qr = new Decomposition(
                rank + 2,
                true,
                column -> Arrays.stream(rows)
                        .mapToDouble(row -> column == 0
                                ? 1
                                : column <= rank ? model.predictor(row, column - 1) : leverage(model, row))
                        .toArray(),
                checkCancelled);
        double sigma = model.sigma();
        double[] squares = Arrays.stream(rows)
                .mapToDouble(row -> Math.pow(model.residuals()[row] / sigma, 2) / (1 - model.leverage(row)))
                .toArray();
        double[] coordinates = qr.project(squares);
        coordinates[0] = 0;
        double explained = Vectors.dot(coordinates, coordinates);
        double total = explained + Vectors.dot(squares, squares);
        return qr.rank() > 1 && total > FloatingPoint.EPSILON
                ? Gamma.regularizedGammaQ((qr.rank() - 1) / 2.0, rows.length * explained / total / 2)
                : Double.NaN;
    }

    /** In single precision, so that leverages that only rounding tells apart add no column. */
    private static double leverage(LinearModel model, int row) {
        return (float) model.leverage(row);
    }
}
