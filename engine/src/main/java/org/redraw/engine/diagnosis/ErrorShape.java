package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Distribution;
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

    /** The residuals, stretched to equal variance and scaled to a mean square of 1. */
    private final double[] errors;

    private final double skewness;
    private final double kurtosis;

    /** A model that leaves no residual has no finding. */
    public ErrorShape(LinearModel model) {
        this.model = model;
        this.errors = model.residuals(ResidualScale.LEVERAGE);
        Vectors.scale(errors, Math.sqrt(errors.length) / Vectors.length(errors));
        this.skewness = powerSum(errors, 3) / errors.length;
        this.kurtosis = powerSum(errors, 4) / errors.length;
    }

    private static double powerSum(double[] values, int power) {
        return Arrays.stream(values)
                .map(value -> value * value * (power == 3 ? value : value * value))
                .sum();
    }

    public boolean isSkewed() {
        return Math.abs(skewness) > CHANCE_ERRORS * Math.sqrt(6.0 / errors.length);
    }

    /** For a mean loss of this skewness, whose interval allows for as much of it as the sample shows. */
    public void checkLosses(double lean, boolean absolute, Notes notes) {
        boolean hasLongTails = isSkewed() || kurtosis - 3 > CHANCE_ERRORS * Math.sqrt(24.0 / errors.length);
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
        if (!model.design().hasBinaryResponse()) {
            return false;
        }
        double share = Vectors.mean(model.design().response());
        return Math.min(share, 1 - share) < FEWEST_EXPECTED_EVENTS * powerSum(term.weights(), 4) || lean(term) != 0;
    }

    /** A term's variance by each row's own residual, over that by their pooled spread. */
    public double varianceRatio(Sandwich term) {
        return Math.pow(Vectors.lengthOfProduct(term.weights(), errors), 2);
    }

    /**
     * The chance that the errors' sizes would rise so clearly with their rows' weights in a term, if they were dealt to
     * the rows at random. Sizes show that better than squares, among which a few decide.
     */
    public double chanceOfRise(Sandwich term) {
        double[] ownWeights = Arrays.stream(term.weights()).map(Math::abs).toArray();
        double[] ownSizes = Arrays.stream(errors).map(Math::abs).toArray();
        Distribution weights = new Distribution(ownWeights);
        Distribution sizes = new Distribution(ownSizes);
        if (!(weights.sd() > ROUNDING && sizes.sd() > ROUNDING)) {
            return 1;
        }
        double root = Math.sqrt(errors.length - 1);
        double products = Vectors.dot(ownWeights, ownSizes) - errors.length * weights.mean() * sizes.mean();
        return SkewedNormal.upperTail(
                products / (root * weights.sd() * sizes.sd()),
                weights.moment(3, weights.sd()) * sizes.moment(3, sizes.sd()) / root);
    }
}
