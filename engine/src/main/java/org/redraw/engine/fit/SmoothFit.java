package org.redraw.engine.fit;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.sample.Units;

/** A fit whose loss has a second derivative, and which therefore has a sandwich of its own. */
public abstract class SmoothFit extends IteratedFit {
    final Curvature curvature;

    /** The second derivative of each row's weighted loss. */
    final double[] bends;

    private final double[] spread;
    private final double[] factors;
    private final RowSquares squares;

    SmoothFit(FitMethod method, ModelRows rows) {
        super(method, rows);
        this.curvature = new Curvature(rows);
        this.bends = new double[rows.size()];
        this.spread = new double[CrossProducts.length(rows.rank())];
        this.squares = rows.newSquares();
        this.factors = new double[rows.size()];
    }

    /**
     * The sandwich's standard error of any combination of the coefficients, until the next fit. A unit of multiplicity
     * two counts as two units.
     */
    public ToDoubleFunction<double[]> sandwich(Units units) {
        if (units.areRows()) {
            for (int row = 0; row < factors.length; row++) {
                // A row that is left out has the score 0.
                factors[row] = scores[row]
                        * scores[row]
                        / (multiplicities()[row] * rows.model().count(row) + Double.MIN_NORMAL);
            }
            squares.sum(factors, spread);
        } else {
            spreadOfClusters(units);
        }
        return contrast -> {
            double[] sensitivity = rows.model().direction(contrast);
            curvature.solve(sensitivity);
            return Math.sqrt(Math.max(0, CrossProducts.quadraticForm(spread, sensitivity)));
        };
    }

    @Override
    final boolean mayBeSingular() {
        return curvature.mayBeSingular();
    }

    @Override
    double[] information() {
        return bends.clone();
    }

    private void spreadOfClusters(Units units) {
        double[][] sums = new double[units.count()][rows.rank()];
        double[] one = new double[rows.rank()];
        for (int row = 0; row < scores.length; row++) {
            if (scores[row] != 0) {
                Vectors.add(
                        sums[units.unitOf(row)], scores[row] / Math.sqrt(multiplicities()[row]), rows.row(row, one));
            }
        }
        Arrays.fill(spread, 0);
        for (double[] sum : sums) {
            CrossProducts.addSquare(spread, sum, 1);
        }
    }
}
