package org.redraw.engine.diagnosis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.SkewedNormal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** The skewness, tails and spread of a model's errors, and what they do to a term. */
public final class ErrorShape {
    /** Keeps the shape that normal errors show by chance from counting, in its standard errors. */
    private static final double CHANCE_ERRORS = 3;

    /** An estimate of this skewness makes a 95% t interval miss about 6.5% of the time. */
    private static final double HARMFUL_LEAN = 0.25;

    private static final double HARMFUL_LEAN_OF_LOSSES = 0.3;
    private static final double FEWEST_EXPECTED_EVENTS = 5;

    private static final double ROUNDING = 1e-10;

    private final LinearModel model;

    /** The residuals, stretched to equal variance and scaled to a mean square of 1. A row's is that of all its copies. */
    private final double[] errors;

    private final double size;
    private final boolean binary;

    private final double skewness;
    private final double kurtosis;

    /** A model that leaves no residual has no finding. */
    public ErrorShape(LinearModel model) {
        this.model = model;
        this.errors = model.residuals(ResidualScale.LEVERAGE);
        this.size = model.observations();
        this.binary = model.design().hasBinaryResponse();
        Vectors.scale(errors, Math.sqrt(size) / Vectors.length(errors));
        this.skewness = powerSum(errors, 3) / size;
        this.kurtosis = powerSum(errors, 4) / size;
    }

    /** Over the observations, of values that are weighted as the residuals are. */
    private double powerSum(double[] values, int power) {
        double sum = 0;
        for (int row = 0; row < values.length; row++) {
            double single = single(values, row);
            sum += values[row] * values[row] * (power == 3 ? single : single * single);
        }
        return sum;
    }

    private double single(double[] values, int row) {
        return model.count(row) == 1 ? values[row] : values[row] / Math.sqrt(model.count(row));
    }

    boolean isSkewed() {
        return Math.abs(skewness) > CHANCE_ERRORS * Math.sqrt(6 / size);
    }

    /** For a mean loss of this skewness, whose interval allows for as much of it as the sample shows. */
    public void checkLosses(double lean, boolean absolute, Notes notes) {
        boolean hasLongTails = isSkewed() || kurtosis - 3 > CHANCE_ERRORS * Math.sqrt(24 / size);
        if (hasLongTails && lean > HARMFUL_LEAN_OF_LOSSES) {
            notes.warn(
                    Concern.SKEW,
                    "Strong skew: a few large errors decide this estimate, so the true error may well lie above the interval. "
                            + (absolute
                                    ? "Use the logarithm of the response, or more rows."
                                    : "Use the mean absolute error, or the logarithm of the response."));
        }
    }

    /**
     * The skewness of a term's estimate, or 0 if it is harmless or may be chance. All residuals tell the errors' shape: a
     * small group's own look tame just when it lacks its rare large values, which is when its interval fails.
     */
    public double lean(Sandwich term) {
        double lean = isSkewed() ? skewness * powerSum(term.weights(), 3) : 0;
        return Math.abs(lean) > HARMFUL_LEAN ? lean : 0;
    }

    /** Whether the response is 0 or 1, and the rows that carry a term are expected to hold few of the rarer. */
    public boolean hasRareEvents(Sandwich term) {
        if (!binary) {
            return false;
        }
        double share = mean(row -> model.design().response()[row]);
        return Math.min(share, 1 - share) < FEWEST_EXPECTED_EVENTS * powerSum(term.weights(), 4) || lean(term) != 0;
    }

    /** A term's variance by each row's own residual, over that by their pooled spread. */
    public double varianceRatio(Sandwich term) {
        return size * mean(row -> Math.pow(single(term.weights(), row) * single(errors, row), 2));
    }

    private double mean(IntToDoubleFunction value) {
        double sum = 0;
        for (int row = 0; row < errors.length; row++) {
            sum += model.count(row) * value.applyAsDouble(row);
        }
        return sum / size;
    }

    /**
     * The chance that the errors' sizes would rise so clearly with their rows' weights in a term, if they were dealt to
     * the rows at random. Sizes show that better than squares, among which a few decide.
     */
    double chanceOfRise(Sandwich term) {
        double[] weights = standardSizes(term.weights());
        double[] sizes = standardSizes(errors);
        if (weights.length == 0 || sizes.length == 0) {
            return 1;
        }
        double root = Math.sqrt(size - 1);
        return SkewedNormal.upperTail(
                size * mean(row -> weights[row] * sizes[row]) / root, meanCube(weights) * meanCube(sizes) / root);
    }

    private double meanCube(double[] values) {
        return mean(row -> values[row] * values[row] * values[row]);
    }

    /** Each observation's absolute value, standardized; empty if they are all equal. */
    private double[] standardSizes(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, row -> Math.abs(single(values, row)));
        double mean = mean(row -> sizes[row]);
        Arrays.setAll(sizes, row -> sizes[row] - mean);
        double sd = Math.sqrt(mean(row -> sizes[row] * sizes[row]) * size / (size - 1));
        Vectors.scale(sizes, 1 / sd);
        return sd > ROUNDING ? sizes : new double[0];
    }
}
