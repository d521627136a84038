package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.ErrorMetric;
import org.redraw.engine.choice.ModelType;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.fit.Fitter;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.run.Runner;
import org.redraw.engine.scheme.Splits;

/** The errors of every held-out row in every round, summed by row and by fold, and each round's scores. */
final class Validation {
    /**
     * Rounds run in waves of about this many errors, which are then added up in the order of the rounds. So the sums do not
     * depend on the threads, and memory does not grow with rounds times rows.
     */
    private static final int WAVE_CELLS = 1 << 20;

    private static final int SMALLEST_WAVE = 4;
    private static final int LARGEST_WAVE = 1 << 14;

    /** About the passes over the rows of a fit that is no update. */
    private static final int PASSES = 5;

    private static final int FEWEST_IN_A_FOLD = 4;

    private final Fitter fitter;
    private final LinearModel model;
    private final HeldRows held;
    private final Splits splits;
    private final Grader grader;
    private final boolean optimism;
    private final Errors byRow;
    private final Errors byFold;
    private final int[] firstFolds;
    private final int[] allRows;
    private final Map<ErrorMetric, double[]> ofRounds = new EnumMap<>(ErrorMetric.class);
    private final Map<ErrorMetric, double[]> ofFolds = new EnumMap<>(ErrorMetric.class);
    private final Map<FitState, Long> states = new EnumMap<>(FitState.class);

    /** What each fold gives is kept only on request. */
    Validation(Fitter fitter, HeldRows held, Grader grader, ValidationScheme scheme, boolean keepFolds) {
        this.fitter = fitter;
        this.model = fitter.leastSquares();
        this.held = held;
        this.splits = held.splits();
        this.grader = grader;
        this.optimism = scheme == ValidationScheme.OPTIMISM;
        this.byRow = new Errors(model.size(), grader.threshold());
        this.byFold = new Errors(keepFolds ? Math.toIntExact(splits.count()) : 0, grader.threshold());
        this.firstFolds = new int[model.size()];
        this.allRows = IntStream.range(0, model.size()).toArray();
        grader.metrics().stream()
                .filter(metric -> optimism || metric.score().isPresent())
                .forEach(metric -> {
                    double[] rounds = new double[splits.rounds()];
                    ofRounds.put(metric, rounds);
                    ofFolds.put(metric, splits.folds() == 1 ? rounds : new double[byFold.size()]);
                });
    }

    void run(RandomStream stream, Runner runner) {
        int rounds = splits.rounds();
        int folds = splits.folds();
        int length = Math.min(rounds, Math.max(SMALLEST_WAVE, Math.min(LARGEST_WAVE, WAVE_CELLS / model.size())));
        List<Round> wave = Stream.generate(Round::new).limit(length).toList();
        boolean updates =
                fitter.method().type() == ModelType.LINEAR && model.effects().isEmpty() && !held.roll();
        long cost = (long) CrossProducts.length(model.rank())
                * (updates ? model.size() / folds : PASSES * (long) model.size());
        for (int start = 0; start < rounds; start += length) {
            int first = start;
            int count = Math.min(length, rounds - first);
            Runner part = runner.span((double) first / rounds, (double) (first + count) / rounds);
            part.span(0, 0.05).run(count, model.size(), () -> {
                int[] unitCodes = new int[held.unitCount()];
                return slot -> wave.get(slot).draw(stream.generator(first + slot), unitCodes);
            });
            part.span(0.05, 0.9).run(Math.multiplyExact(count, folds), cost, () -> {
                Forecaster forecaster = Forecaster.of(fitter, folds > 1, runner::checkCancelled);
                return task -> wave.get(task / folds).predict(task % folds, forecaster);
            });
            if (!ofRounds.isEmpty()) {
                part.span(0.9, 1)
                        .run(
                                count,
                                20L * model.size() * ofRounds.size(),
                                () -> slot -> wave.get(slot).score(first + slot));
            }
            for (int slot = 0; slot < count; slot++) {
                wave.get(slot).addUp(first + slot);
            }
        }
    }

    LinearModel model() {
        return model;
    }

    Fitter fitter() {
        return fitter;
    }

    Grader grader() {
        return grader;
    }

    HeldRows held() {
        return held;
    }

    Splits splits() {
        return splits;
    }

    Errors byRow() {
        return byRow;
    }

    Errors byFold() {
        return byFold;
    }

    /** The fold of a row in the first round, counted from 0. */
    int fold(int row) {
        return firstFolds[row];
    }

    /**
     * A fit that lacks a positive row predicts less for the like of it, so comparing rows of different folds biases the AUC
     * downwards. Folds of clusters, or of a few rows, have to be pooled all the same.
     */
    boolean comparesWithinFolds(ErrorMetric metric) {
        return metric == ErrorMetric.AUC
                && splits.folds() > 1
                && !held.roll()
                && held.independent().areRows()
                && model.size() >= FEWEST_IN_A_FOLD * (long) splits.folds();
    }

    /** Whether each round scores only a part of the rows, drawn at random. */
    boolean scoresParts() {
        return splits.folds() == 1 && !optimism && !held.roll();
    }

    /** A ratio of sums is biased on few rows, so its sums are added up over such rounds first. */
    boolean poolsRounds(ErrorMetric metric) {
        return scoresParts() && (metric == ErrorMetric.R_SQUARED || metric.isOfClasses());
    }

    /** How many fits ended so. */
    long fits(FitState state) {
        return states.getOrDefault(state, 0L);
    }

    /**
     * Each round's score on all its held-out rows, or else its optimism: the score on its own rows minus that on all.
     * Without that scheme, a mean loss has none.
     */
    double[] ofRounds(ErrorMetric metric) {
        return Objects.requireNonNull(ofRounds.get(metric));
    }

    /** What the Replicates table has of a fold. */
    double ofFold(ErrorMetric metric, int fold) {
        double[] scores = ofFolds.get(metric);
        return scores == null ? ErrorEstimate.inUnits(byFold.meanLoss(fold, metric), metric) : scores[fold];
    }

    /** Each row's error under the fit to all rows. */
    double apparentError(int row) {
        return fitter.method().type() == ModelType.LINEAR
                ? model.residuals()[row] / model.root(row)
                : model.design().response()[row] - fitter.whole().predict(row);
    }

    double apparentPrediction(int row) {
        return fitter.method().type() == ModelType.LINEAR
                ? model.design().response()[row] - apparentError(row)
                : fitter.whole().predict(row);
    }

    /** All that is known of one round, in arrays that serve again. */
    private final class Round {
        private final int[] codes = new int[model.size()];
        private final int[] folds = new int[model.size()];
        private final Buckets heldOut = new Buckets(model.size(), splits.folds());
        private final double[] errors = new double[model.size()];
        private final double[] predictions = new double[model.size()];
        private final FitState[] ends = new FitState[splits.folds()];

        void draw(UniformRandomProvider random, int[] unitCodes) {
            held.fill(random, unitCodes, codes);
            Arrays.setAll(folds, row -> splits.use().fold(codes[row]));
            heldOut.sort(folds);
            Arrays.fill(predictions, Double.NaN);
        }

        void predict(int fold, Forecaster forecaster) {
            int[] tested = heldOut.of(fold);
            ends[fold] = forecaster.train(
                    row -> splits.use().copies(codes[row], fold),
                    splits.use() instanceof Splits.Partition ? tested : new int[0]);

            for (int row : optimism ? allRows : tested) {
                errors[row] = forecaster.error(row);
                predictions[row] = forecaster.prediction(row, model.design().response()[row], errors[row]);
            }
        }

        void score(int round) {
            ofRounds.forEach((metric, values) -> {
                double onAll = comparesWithinFolds(metric)
                        ? withinFolds()
                        : grader.value(metric, allRows, predictions, row -> 1);
                values[round] = optimism
                        ? ErrorEstimate.inUnits(grader.value(metric, allRows, predictions, row -> codes[row]), metric)
                                - ErrorEstimate.inUnits(onAll, metric)
                        : onAll;
            });
            if (splits.folds() > 1 && byFold.size() > 0) {
                ofFolds.forEach((metric, values) -> {
                    for (int fold = 0; fold < splits.folds(); fold++) {
                        values[round * splits.folds() + fold] =
                                grader.value(metric, heldOut.of(fold), predictions, row -> 1);
                    }
                });
            }
        }

        /** Each fold's AUC counts by its pairs of a positive and a negative row. */
        private double withinFolds() {
            double[] truth = model.design().response();
            double[] weights = model.design().weights();
            double sum = 0;
            double pairs = 0;
            for (int fold = 0; fold < splits.folds(); fold++) {
                int[] rows = heldOut.of(fold);
                double[] mass = new double[2];
                Arrays.stream(rows)
                        .filter(row -> !Double.isNaN(predictions[row]))
                        .forEach(row -> mass[(int) truth[row]] += weights[row]);
                if (mass[0] * mass[1] > 0) {
                    sum += mass[0] * mass[1] * grader.value(ErrorMetric.AUC, rows, predictions, row -> 1);
                    pairs += mass[0] * mass[1];
                }
            }
            return sum / pairs;
        }

        void addUp(int round) {
            if (round == 0) {
                System.arraycopy(folds, 0, firstFolds, 0, folds.length);
            }
            Stream.of(ends).forEach(state -> states.merge(state, 1L, Long::sum));
            double[] weights = model.design().weights();
            for (int row = 0; row < folds.length; row++) {
                if (folds[row] < splits.folds()) {
                    double own = grader.ownLoss(row, errors[row], predictions[row]);
                    byRow.add(row, errors[row], predictions[row], own, 1);
                    if (byFold.size() > 0) {
                        byFold.add(
                                round * splits.folds() + folds[row], errors[row], predictions[row], own, weights[row]);
                    }
                }
            }
        }
    }
}
