package org.redraw.engine.permutation;

import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.statistic.PermutationForm;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/**
 * The sum of products over the root of their squares. Permuting it tests for no correlation even where the columns depend
 * on each other in other ways. It keeps no state.
 */
final class StudentizedAssociation implements TestStatistic {
    private final double[] x;
    private final double[] y;
    private final StrataLevels strata;
    private final double tolerance;

    /** The lengths of the centred columns, multiplied. */
    private final double lengths;

    StudentizedAssociation(StatisticSpec spec, Values values, StrataLevels strata) {
        boolean ranked = spec.is(PermutationForm.RANK_CORRELATION);
        double[] first = ranked ? Ordering.midRanks(values.x()) : values.x();
        double[] second = ranked ? Ordering.midRanks(values.y()) : values.y();
        this.strata = strata;
        this.x = strata.centred(first);
        this.y = strata.centred(second);
        double rounding = Vectors.largest(first) / Vectors.length(x) + Vectors.largest(second) / Vectors.length(y);
        this.lengths = Vectors.length(x) * Vectors.length(y);
        this.tolerance = 8 * FloatingPoint.EPSILON * x.length * (rounding + Math.sqrt(x.length));
        Vectors.scale(x, 1 / Vectors.length(x));
        Vectors.scale(y, 1 / Vectors.length(y));
    }

    /** Within the strata, if there are any. */
    double correlation() {
        return Math.max(-1, Math.min(1, Vectors.dot(x, y)));
    }

    double covariance() {
        return lengths == 0 ? 0 : correlation() * lengths / (x.length - strata.count());
    }

    /** The variance of the sum of products over the one that permuting gives it, with any straight line taken out. */
    double varianceRatio() {
        double[] xLeft = x.clone();
        double[] yLeft = y.clone();
        Vectors.add(xLeft, -correlation(), y);
        Vectors.add(yLeft, -correlation(), x);
        return (varianceRatio(x, yLeft) + varianceRatio(y, xLeft)) / 2;
    }

    private double varianceRatio(double[] predictor, double[] residuals) {
        double[] squares = new double[x.length];
        double[] others = new double[x.length];
        Vectors.multiply(predictor, predictor, squares);
        Vectors.multiply(residuals, residuals, others);
        double paired = Vectors.dot(squares, others);
        return paired / (paired - Vectors.dot(squares, strata.centred(others)));
    }

    @Override
    public double evaluate(int[] order) {
        double sum = 0;
        double squares = 0;
        for (int row = 0; row < x.length; row++) {
            double product = x[row] * y[order[row]];
            sum += product;
            squares += product * product;
        }
        return squares == 0 ? 0 : sum / Math.sqrt(squares);
    }

    @Override
    public double tolerance(int[] order) {
        return tolerance;
    }

    @Override
    public double centre() {
        return 0;
    }
}
