package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.Metric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.diagnosis.ErrorShape;
import org.redraw.engine.diagnosis.ModelDiagnosis;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.inference.Events;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.FitterOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.table.Table;

/** What can mislead in one group's validation. */
record ValidationChecks(Validation validation, Table table) {
    /** One row that holds more than this share of all squared errors decides the estimate. */
    private static final double DOMINANT_SHARE = 0.5;

    private static final int FEW_ROWS = 20;
    private static final double FEWEST_ROWS_PER_COEFFICIENT = 2.5;

    /** With a smaller share of separated fits, their sure predictions hardly move a score. */
    private static final double NOTABLE_SEPARATION = 0.1;

    /** With this share of the pairs of rows tied, the AUC may be half as much too low. */
    private static final double HARMFUL_TIES = 0.04;

    private static final String RELATED_ROWS =
            "Use scheme 'grouped' with each subject or batch as a cluster, or 'rolling-origin' for a time series, since otherwise the error is too small.";

    /** Those of all metrics. Throws {@link UndefinedException} if nothing was predicted. */
    void ofModel(Sample sample, int looks, boolean timed, Notes notes) {
        countGaps(notes);
        countSeparation(notes);
        LinearModel model = validation.model();
        if (!validation.held().roll()) {
            sample.order()
                    .ifPresent(
                            order -> notes.remark(
                                    "This scheme trains on later rows too; to measure a forecast, use scheme 'rolling-origin'."));
            checkDependence(sample, looks, timed, notes);
        }
        long coefficients = Math.round(model.observations() - model.residualDegrees());
        if (validation.held().areRedrawn()
                && Performance.IN_BAG * model.size() < FEWEST_ROWS_PER_COEFFICIENT * coefficients) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "A resample holds about " + Math.round(Performance.IN_BAG * model.size()) + " different rows for "
                            + coefficients
                            + " coefficients, so the fits are unstable and the error may be far too large. Use leave-one-out.");
        }
    }

    private void checkDependence(Sample sample, int looks, boolean timed, Notes notes) {
        try {
            LinearModel linear = validation.fitter().linearize();
            new ModelDiagnosis(linear, sample, looks, timed).checkDependence(linear.residuals(), RELATED_ROWS, notes);
        } catch (UndefinedException uninformed) {
            notes.remark("The rows could not be checked for dependence.");
        }
    }

    private void countSeparation(Notes notes) {
        long separated = validation.fits(FitState.SEPARATED);
        String fact = "Separation: in " + separated + " of "
                + Notes.count(validation.splits().count(), "fit")
                + " the predictors tell some outcomes perfectly, so those rows get a sure prediction.";
        if (separated > NOTABLE_SEPARATION * validation.splits().count()) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    fact + " Switch on option " + FitterOptions.FIRTH + ", or use fewer predictors.");
        } else if (separated > 0) {
            notes.remark(fact);
        }
    }

    /** Those of one metric. */
    void ofMetric(ErrorMetric metric, Performance found, ValidationScheme scheme, Notes notes) {
        if (found instanceof ErrorEstimate error && validation.fitter().method().type() != ModelType.LOGISTIC) {
            boolean absolute = metric == ErrorMetric.MAE || metric == ErrorMetric.QUANTILE_LOSS;
            if (absolute || metric == ErrorMetric.DEVIANCE || !warnOfDominantRow(notes)) {
                // Counts are skewed by nature, so only what their losses have beyond normal squares is a finding.
                double usual = validation.fitter().method().type() == ModelType.POISSON
                        ? Math.sqrt(8.0 / validation.model().size())
                        : 0;
                new ErrorShape(validation.model()).checkLosses(error.lean() - usual, absolute, notes);
            }
        }
        if (metric.score().filter(score -> score.input() == Metric.Input.SCORES).isPresent()) {
            checkRanking(metric, notes);
        }
        if (validation.poolsRounds(metric)) {
            notes.remark(
                    "The estimate pools the predictions of all replicates, since few rows bias a replicate's own score.");
        } else if (found instanceof ScoreEstimate || scheme == ValidationScheme.OPTIMISM) {
            double[] rounds = validation.ofRounds(metric);
            notes.countUndefined(
                    (int) Arrays.stream(rounds)
                            .filter(value -> !Double.isFinite(value))
                            .count(),
                    rounds.length);
        }
    }

    private void checkRanking(ErrorMetric metric, Notes notes) {
        if (validation.splits().folds() > 1 && !validation.held().roll() && !validation.comparesWithinFolds(metric)) {
            checkPooling(notes);
        } else if (metric != ErrorMetric.AUC && validation.scoresParts()) {
            checkEvents(notes);
        }
    }

    /** Unlike the AUC, the other scores of a ranking are too high on few rows, and different fits' rankings cannot be pooled. */
    private void checkEvents(Notes notes) {
        double[] held = new double[2];
        double[] truth = validation.model().design().response();
        for (int row = 0; row < truth.length; row++) {
            held[(int) truth[row]] += validation.byRow().heldOut(row);
        }
        if (Math.min(held[0], held[1]) / validation.splits().rounds() < Events.FEWEST) {
            notes.warn(
                    Concern.RARE_EVENTS,
                    "Rare events: a replicate holds out fewer than " + Events.FEWEST
                            + " rows of one outcome, so this score tends to be too high. Use scheme 'repeated'.");
        }
    }

    /** Other folds' fits part the rows that one fit would tie, and always to the harm of the score. */
    private void checkPooling(Notes notes) {
        int size = validation.model().size();
        double tied = IntStream.range(0, size)
                .mapToObj(validation::apparentPrediction)
                .collect(Collectors.groupingBy(chance -> chance, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> count * (count - 1.0) / size / (size - 1))
                .sum();
        if (tied > HARMFUL_TIES) {
            notes.warn(
                    Concern.TIES,
                    "Ties: many rows have the same predictors, and the fits of different folds rank the positive ones among them too low, so this score is too low. Use scheme 'monte-carlo' or 'optimism', or the Brier score.");
        } else {
            notes.remark(
                    "It ranks rows that different fits have predicted, which makes a weak model's score a little too low.");
        }
    }

    private void countGaps(Notes notes) {
        Errors errors = validation.byRow();
        long predictionsAsked =
                IntStream.range(0, errors.size()).mapToLong(errors::heldOut).sum();
        long failed = failures();
        if (failed == predictionsAsked) {
            throw new UndefinedException(
                    "No held-out row can be predicted: the training rows are too few for the model,"
                            + " or lack the held-out levels of a factor. Hold out fewer rows, or remove that factor.");
        }
        if (validation.fits(FitState.NOT_CONVERGED) > 0) {
            notes.remark("The model did not converge in " + validation.fits(FitState.NOT_CONVERGED) + " of "
                    + Notes.count(validation.splits().count(), "fit") + ", which predict nothing.");
        }
        if (failed > 0) {
            List<String> rows = IntStream.range(0, errors.size())
                    .filter(row -> errors.failed(row) > 0)
                    .mapToObj(this::rowId)
                    .toList();
            notes.warn(
                    Concern.LOST_REPLICATES,
                    failed + " of " + predictionsAsked + " predictions are undefined (" + Notes.some(rows)
                            + "): the training rows lack a level, or cannot tell two predictors apart. The error rests on the"
                            + " others and may be too small. Merge rare levels, or use fewer predictors.");
        }
        long never = IntStream.range(0, errors.size())
                .filter(row -> errors.heldOut(row) == 0)
                .count();
        if (never > 0 && !validation.held().roll()) {
            notes.warn(
                    Concern.FEW_REPLICATES,
                    "The error leaves out " + Notes.count(never, "row") + " that no replicate held out. Raise option "
                            + RunOptions.REPLICATES + ".");
        }
    }

    /** Returns whether it has warned. */
    private boolean warnOfDominantRow(Notes notes) {
        double[] weights = validation.model().design().weights();
        double total = 0;
        double largest = 0;
        int worst = 0;
        for (int row = 0; row < weights.length; row++) {
            double loss = weights[row] * validation.byRow().meanLoss(row, ErrorMetric.MSE);
            total += Double.isNaN(loss) ? 0 : loss;
            if (loss > largest) {
                largest = loss;
                worst = row;
            }
        }
        boolean dominates = weights.length >= FEW_ROWS && largest > DOMINANT_SHARE * total;
        if (dominates) {
            notes.warn(
                    Concern.OUTLIERS,
                    "Row '" + rowId(worst) + "' alone makes " + Math.round(100 * largest / total)
                            + "% of the squared error, so that error and its standard error are unreliable. Check the row; the"
                            + " mean absolute error depends on it less.");
        }
        return dominates;
    }

    private String rowId(int row) {
        return table.rowId(validation.model().design().tableRows()[row]);
    }

    long failures() {
        return IntStream.range(0, validation.byRow().size())
                .mapToLong(validation.byRow()::failed)
                .sum();
    }
}
