package org.redraw.engine.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.fit.FitMethod;
import org.redraw.engine.inference.End;
import org.redraw.engine.inference.IntervalFormulas;
import org.redraw.engine.inference.Limits;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/**
 * One model's prediction of new rows. The confidence interval is Student's on the scale of the coefficients, from their
 * resampled covariance.
 */
final class Forecast {
    /** A row of so many times the largest leverage lies clearly beyond the data. */
    private static final double BEYOND = 1.5;

    private final GroupFit fit;
    private final FitMethod method;
    private final double[][] covariance;
    private final double[] degrees;

    /** By how much each coefficient's resampled standard error falls short of the unbiased sandwich's; at least 1. */
    private final double[] shortfalls;

    private final double largestLeverage;
    private final OutcomeRange outcomes;
    private final Map<Double, Limits> criticals = new HashMap<>();

    /**
     * What is known of one new row.
     *
     * @param confidence for its mean, chance or quantile
     * @param outcome for its response
     */
    record Prediction(
            double value, double standardError, Optional<Limits> confidence, Optional<Limits> outcome, String notes) {}

    Forecast(GroupFit fit, Covariances.Matrix matrix) {
        LinearModel model = fit.model();
        this.fit = fit;
        this.method = fit.fitter().method();
        this.covariance = new double[model.rank()][model.rank()];
        this.degrees = new double[model.rank()];
        this.shortfalls = new double[model.rank()];
        for (int index = 0; index < degrees.length; index++) {
            int first = index;
            Arrays.setAll(covariance[index], second -> matrix.at(first, second));
            Sandwich sandwich = new Sandwich(model, fit.units(), Vectors.unit(model.rank(), index));

            degrees[index] = fit.isSurvey() ? fit.units().designDegrees() : sandwich.degreesOfFreedom();
            double shortfall = sandwich.standardError() / Math.sqrt(covariance[index][index]);
            shortfalls[index] = shortfall > 1 && !fit.isSurvey() && method.type() != ModelType.QUANTILE ? shortfall : 1;
        }
        LinearModel plain = fit.fitter().leastSquares();
        this.largestLeverage = IntStream.range(0, plain.size())
                .mapToDouble(row -> plain.leverage(row) / plain.design().weights()[row])
                .max()
                .orElseThrow();
        this.outcomes = new OutcomeRange(fit);
    }

    /** Throws an {@link UndefinedException} if the row has no prediction. */
    Prediction of(double[] predictors, double offset, double weight) {
        double linear = fit.fitter().whole().value(predictors) + offset;
        if (!Double.isFinite(linear)) {
            throw new UndefinedException(
                    "The prediction rests on a coefficient that separation makes infinite. Set option "
                            + FitterOptions.FIRTH + ".");
        }
        double variance = 0;
        double fewest = Double.POSITIVE_INFINITY;
        double shortfall = 1;
        int[] used = IntStream.range(0, predictors.length)
                .filter(index -> predictors[index] != 0)
                .toArray();
        for (int index : used) {
            fewest = Math.min(fewest, degrees[index]);
            shortfall = Math.max(shortfall, shortfalls[index]);
            for (int other : used) {
                variance += predictors[index] * covariance[index][other] * predictors[other];
            }
        }
        double value = method.mean(linear);
        double error = shortfall * Math.sqrt(Math.max(0, variance));
        if (Double.isNaN(error)) {
            return new Prediction(
                    value,
                    Double.NaN,
                    Optional.empty(),
                    Optional.empty(),
                    "A coefficient behind this row has no standard error; the summary says why.");
        }
        Tails tails = Tails.of(fit.settings());
        Limits critical = criticals.computeIfAbsent(fewest, own -> IntervalFormulas.student(0, 1, own, tails));
        Limits confidence = Limits.exact(end(linear, error, critical.lower()), end(linear, error, critical.upper()));
        return new Prediction(
                value,
                method.slope(value) * error,
                Optional.of(confidence),
                outcomes.of(predictors, value, error, weight),
                notes(predictors, weight));
    }

    private double end(double linear, double error, End critical) {
        return method.mean(Double.isFinite(critical.value()) ? linear + error * critical.value() : critical.value());
    }

    private String notes(double[] predictors, double weight) {
        LinearModel plain = fit.fitter().leastSquares();
        List<String> notes = new ArrayList<>();
        if (Math.pow(Vectors.length(plain.direction(predictors)), 2) > BEYOND * largestLeverage) {
            notes.add(
                    "The row lies beyond those that the model has seen, so the intervals hold only if the model does out there.");
        }
        if (!plain.aliased().isEmpty()) {
            notes.add("The prediction holds only if " + Notes.some(plain.aliased())
                    + " follow from the other columns here too.");
        }
        outcomes.remark(weight).ifPresent(notes::add);
        return String.join(" ", notes);
    }
}
