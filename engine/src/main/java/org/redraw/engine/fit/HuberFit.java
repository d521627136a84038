package org.redraw.engine.fit;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.UndefinedException;

/** Huber's M-estimator by reweighted least squares, with the scale from the median residual at each step, as MASS::rlm. */
public final class HuberFit extends SmoothFit {
    /** Where the loss turns from square to straight, in units of the scale. It costs 5% of precision on normal errors. */
    private static final double BEND = 1.345;

    private static final double NORMAL_MEDIAN_DEVIATION = 0.6745;
    private static final int MOST_STEPS = 2000;

    /** The search ends with a step that moves no fitted value by more than this share of the scale. */
    private static final double PRECISE = 1e-11;

    /** For a refit, this share of its way from the start is enough. */
    private static final double PRECISE_FOR_A_REFIT = 2e-4;

    /** A scale below this share of the mean residual is on its way to 0. */
    private static final double COLLAPSED = 1e-7;

    /** Keeps the sandwich finite where all the rows of a level lie beyond the bend. */
    private static final double LEAST_BEND = 1e-3;

    private final @Nullable HuberFit start;
    private final WeightedSelection sizes;
    private final double[] step;
    private final double[] moves;
    private double scale;
    private boolean collapsed;

    HuberFit(FitMethod method, ModelRows rows, @Nullable HuberFit start) {
        super(method, rows);
        this.start = start;
        this.sizes = new WeightedSelection(rows.size());
        this.step = new double[rows.rank()];
        this.moves = new double[rows.size()];
    }

    @Override
    HuberFit newFit() {
        return new HuberFit(method, rows, this);
    }

    @Override
    FitState search() {
        if (start == null) {
            Vectors.multiply(rows.model().design().weights(), rows.response(), scores);
            rows.sum(scores, coordinates);
        } else {
            System.arraycopy(start.coordinates, 0, coordinates, 0, coordinates.length);
        }
        updateLinear();
        double travelled = 0;
        double rounding = 64 * FloatingPoint.EPSILON * Vectors.largest(linear);
        for (int count = 0; count < MOST_STEPS; count++) {
            rows.checkCancelled();
            rescale(rounding);
            reweigh(false);
            rows.sum(scores, step);
            curvature.solve(step);
            rows.times(step, moves);
            Vectors.add(coordinates, 1, step);
            Vectors.add(linear, 1, moves);
            double largest = Vectors.largest(moves);
            travelled += largest;
            if (collapsed
                    || largest
                            <= PRECISE * scale
                                    + rounding
                                    + (start == null || precise ? 0 : PRECISE_FOR_A_REFIT * travelled)) {
                reweigh(true);
                return FitState.CONVERGED;
            }
        }
        return FitState.NOT_CONVERGED;
    }

    private void rescale(double rounding) {
        sizes.clear();
        double sum = 0;
        double total = 0;
        for (int row = 0; row < linear.length; row++) {
            if (weights[row] > 0) {
                double size = Math.abs(rows.response()[row] - linear[row]);
                sizes.add(row, size, weights[row]);
                sum += weights[row] * size;
                total += weights[row];
            }
        }
        // Gross outliers swell the mean residual, so a scale counts as 0 only if it is also small beside the fit.
        double least = Math.max(Math.min(COLLAPSED * sum / total, 1e4 * rounding), rounding + Double.MIN_NORMAL);
        scale = sizes.quantile(0.5) / NORMAL_MEDIAN_DEVIATION;
        collapsed = scale <= least;
        scale = Math.max(scale, least);
    }

    /** Sets the scores, and the curvature of the loss itself or of the parabolas that lie above it. */
    private void reweigh(boolean ofLoss) {
        double bend = BEND * scale;
        for (int row = 0; row < linear.length; row++) {
            double residual = rows.response()[row] - linear[row];
            double share = Math.abs(residual) <= bend ? 1 : bend / Math.abs(residual);
            scores[row] = weights[row] * share * residual;
            bends[row] = weights[row] * (ofLoss && share < 1 ? LEAST_BEND * share : share);
        }
        curvature.set(bends);
    }

    /**
     * How much of a term rests on rows within the bend, relative to normal errors and at most 1. Only those rows show how
     * firmly the data hold it.
     */
    public double smoothShare(Sandwich term) {
        double[] own = term.weights();
        double within = IntStream.range(0, own.length)
                .filter(row -> Math.abs(rows.response()[row] - linear[row]) <= BEND * scale)
                .mapToDouble(row -> own[row] * own[row])
                .sum();
        return Math.min(1, within / (2 * Normal.cumulative(BEND) - 1));
    }

    /** The errors' standard deviation, if they were normal. */
    double scale() {
        return scale;
    }

    @Override
    void requireSpread() {
        super.requireSpread();
        if (collapsed) {
            throw new UndefinedException(
                    "More than half of the rows lie exactly on Huber's fit, which leaves it no scale to judge the others by. Use the linear model, or the logistic one for two outcomes.");
        }
    }

    @Override
    double[] information() {
        double[] information = weights.clone();
        Vectors.scale(information, Vectors.mean(bends) / Vectors.mean(weights));
        return information;
    }
}
