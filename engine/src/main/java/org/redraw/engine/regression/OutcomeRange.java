package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.fit.ReweightedFit;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.ModelOptions;
import org.redraw.engine.run.Runner;

/**
 * The prediction interval of one new response. For a number it comes from the order of the residuals, so that it follows
 * their skew and tails. For a count it is the negative binomial's, and a chance has none.
 */
final class OutcomeRange {
    /** The errors' size follows the predictors only if chance explains the residuals' less often than this. */
    private static final double SIGNIFICANT = 0.01;

    private final Fitter fitter;
    private final Tails tails;
    private final boolean hasPrecisions;
    private Optional<LinearModel> sizes = Optional.empty();
    private double smallestSize = 1;

    /** Of the errors in units of their rows' sizes. */
    private Limits range = Limits.exact(0, 0);

    private double spread;
    private double centre;

    /** The share of its mean's square by which a count varies more than Poisson's. */
    private double excess;

    OutcomeRange(GroupFit fit) {
        this.fitter = fit.fitter();
        this.tails = Tails.of(fit.settings());
        this.hasPrecisions = fitter.method().type() == ModelType.LINEAR
                && fit.settings().get(ModelOptions.WEIGHTS).isPresent();
        LinearModel plain = fitter.leastSquares();
        int[] rows = IntStream.range(0, plain.size())
                .filter(row -> !plain.hasFullLeverage(row))
                .toArray();
        double[] residuals = Arrays.stream(rows)
                .mapToDouble(
                        row -> plain.design().response()[row] - fitter.whole().predict(row))
                .toArray();
        if (fitter.method().type() == ModelType.POISSON) {
            double[] means =
                    Arrays.stream(rows).mapToDouble(fitter.whole()::predict).toArray();
            double squares = Vectors.dot(residuals, residuals) * plain.size() / plain.residualDegrees();
            excess = Math.max(0, (squares - Arrays.stream(means).sum()) / Vectors.dot(means, means));
        } else if (fitter.method().type() != ModelType.LOGISTIC && plain.sigma() > 0) {
            Arrays.setAll(
                    residuals,
                    at -> residuals[at]
                            * (hasPrecisions ? plain.root(rows[at]) : 1)
                            / Math.sqrt(1 - plain.leverage(rows[at])));
            describe(rows, residuals, fit.runner());
        }
    }

    private void describe(int[] rows, double[] residuals, Runner runner) {
        LinearModel plain = fitter.leastSquares();
        double unit = Vectors.length(residuals) / Math.sqrt(rows.length);
        double[] logs = new double[plain.size()];
        IntStream.range(0, rows.length).forEach(at -> logs[rows[at]] = ReweightedFit.logSquare(residuals[at] / unit));
        double level = Vectors.mean(logs);
        Arrays.setAll(logs, row -> logs[row] - level);
        LinearModel model = new LinearModel(
                plain.design().withWeights(Vectors.ones(logs.length)).withResponse(logs), runner::checkCancelled);
        if (model.names().equals(plain.names()) && explains(model, logs)) {
            sizes = Optional.of(model);
            double[] own = Arrays.stream(rows)
                    .mapToDouble(row -> Math.exp((logs[row] - model.residuals()[row]) / 2))
                    .toArray();
            smallestSize = Arrays.stream(own).min().orElseThrow();
            Arrays.setAll(residuals, at -> residuals[at] / own[at]);
        }
        Distribution errors = new Distribution(residuals);
        centre = errors.mean();
        spread = errors.sd();
        range = tails.limits(probability -> End.exact(quantile(errors, probability, plain.residualDegrees())));
    }

    private static boolean explains(LinearModel model, double[] logs) {
        int slopes = model.rank() - (model.design().intercept() ? 1 : 0);
        double explained = Vectors.dot(logs, logs) - Math.pow(Vectors.length(model.residuals()), 2);
        return slopes > 0
                && explained > 0
                && 1
                                - new FDistribution(null, slopes, model.residualDegrees(), 1e-9)
                                        .cumulativeProbability(explained / slopes / Math.pow(model.sigma(), 2))
                        < SIGNIFICANT;
    }

    /** A new error exceeds the k-th largest of n in k of n + 1 cases. Beyond the last, the tail is taken as Student's. */
    private double quantile(Distribution errors, double probability, double degrees) {
        double last = errors.size() / (errors.size() + 1.0);
        double within = Math.min(last, Math.max(1 - last, probability));
        double value = errors.tailQuantile(within);
        return within == probability
                ? value
                : centre
                        + (value - centre)
                                * StudentT.quantile(probability, degrees)
                                / StudentT.quantile(within, degrees);
    }

    /**
     * Adds the estimate's own error to the response's.
     *
     * @param error on the scale of the coefficients
     * @param weight the row's, for weighted least squares
     */
    Optional<Limits> of(double[] predictors, double value, double error, double weight) {
        if (fitter.method().type() == ModelType.LOGISTIC || (hasPrecisions && !(weight > 0))) {
            return Optional.empty();
        }
        if (fitter.method().type() == ModelType.POISSON) {
            double shape = 1 / Math.max(1e-6, excess + (1 + excess) * error * error);
            return Double.isFinite(value)
                    ? Optional.of(tails.limits(probability -> End.exact(count(value, shape, probability))))
                    : Optional.empty();
        }
        double size = Math.max(
                        smallestSize,
                        sizes.map(model -> Math.exp(Vectors.dot(predictors, model.coefficients()) / 2))
                                .orElse(1.0))
                / (hasPrecisions ? Math.sqrt(weight) : 1);
        double stretch = spread == 0 ? 0 : Math.hypot(size, error / spread);
        return Optional.of(tails.ends(side -> End.exact(
                value + size * centre + stretch * ((side < 0 ? range.lower() : range.upper()).value() - centre))));
    }

    /** What a reader has to know about the interval of a row of this weight. */
    Optional<String> remark(double weight) {
        if (hasPrecisions && !(weight > 0)) {
            return Optional.of(
                    "The prediction interval needs the row's weight, in the column that the data have it in.");
        }
        return sizes.map(
                model -> "The residuals' size depends on the predictors, and the prediction interval follows it.");
    }

    /** The least count at which the negative binomial reaches a probability. */
    private static double count(double mean, double shape, double probability) {
        DoublePredicate isBelow =
                count -> count < 0 || Beta.regularizedBeta(shape / (shape + mean), shape, count + 1) < probability;
        double below = -1;
        double above = Math.ceil(mean);
        while (isBelow.test(above)) {
            below = above;
            above = 2 * above + 1;
        }
        while (above - below > Math.max(1, Math.ulp(above))) {
            double middle = Math.floor((below + above) / 2);
            if (isBelow.test(middle)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }
}
