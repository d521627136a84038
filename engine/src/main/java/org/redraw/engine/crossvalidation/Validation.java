package org.redraw.engine.crossvalidation;

import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.Refit;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Splits;

/** The errors of every held-out row in every round, summed by row and by fold. */
final class Validation {
    /**
     * Rounds run in waves of about this many errors, which are then added up in the order of the rounds. So the sums do
     * not depend on the threads, and memory does not grow with rounds times rows.
     */
    private static final int WAVE_CELLS = 1 << 21;

    private static final int SMALLEST_WAVE = 8;
    private static final int LARGEST_WAVE = 1 << 14;

    private final LinearModel model;
    private final Units units;
    private final Splits splits;
    private final Errors byRow;
    private final Errors byFold;
    private final int[] firstFolds;

    /** The errors by fold are kept only on request. */
    Validation(LinearModel model, Units units, Splits splits, boolean keepFolds) {
        this.model = model;
        this.units = units;
        this.splits = splits;
        this.byRow = new Errors(model.size());
        this.byFold = new Errors(keepFolds ? Math.toIntExact(splits.count()) : 0);
        this.firstFolds = new int[model.size()];
    }

    void run(RandomStream stream, Runner runner) {
        int rounds = splits.rounds();
        int wave = Math.min(rounds, Math.max(SMALLEST_WAVE, Math.min(LARGEST_WAVE, WAVE_CELLS / model.size())));
        int[][] codes = new int[wave][model.size()];
        double[][] errors = new double[wave][model.size()];
        long cost = (long) model.size() * CrossProducts.length(model.rank());
        for (int start = 0; start < rounds; start += wave) {
            int first = start;
            int count = Math.min(wave, rounds - first);
            runner.span((double) first / rounds, (double) (first + count) / rounds)
                    .run(count, cost, () -> {
                        Round round = new Round(runner);
                        return slot -> round.compute(stream.generator(first + slot), codes[slot], errors[slot]);
                    });
            for (int slot = 0; slot < count; slot++) {
                add(first + slot, codes[slot], errors[slot]);
            }
        }
    }

    private void add(int round, int[] codes, double[] errors) {
        if (round == 0) {
            System.arraycopy(codes, 0, firstFolds, 0, codes.length);
        }
        double[] weights = model.design().weights();
        for (int row = 0; row < codes.length; row++) {
            if (codes[row] < splits.folds()) {
                byRow.add(row, errors[row], 1);
                if (byFold.size() > 0) {
                    byFold.add(round * splits.folds() + codes[row], errors[row], weights[row]);
                }
            }
        }
    }

    LinearModel model() {
        return model;
    }

    Units units() {
        return units;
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

    /** One thread's means to compute a round. */
    private final class Round {
        private final Runner runner;
        private final Refit refit;
        private final int[] unitCodes = new int[units.count()];
        private final Buckets heldOut = new Buckets(model.size(), splits.folds());

        Round(Runner runner) {
            this.runner = runner;
            this.refit = new Refit(model, runner::checkCancelled);
        }

        void compute(UniformRandomProvider random, int[] codes, double[] errors) {
            splits.draw().fill(random, unitCodes);
            for (int row = 0; row < codes.length; row++) {
                codes[row] = unitCodes[units.unitOf(row)];
            }
            heldOut.sort(codes);
            for (int fold = 0; fold < splits.folds(); fold++) {
                runner.checkCancelled();
                if (splits.use() instanceof Splits.Redrawn) {
                    refit.withCounts(codes);
                } else {
                    refit.without(heldOut.rows(), heldOut.start(fold), heldOut.start(fold + 1));
                }
                for (int index = heldOut.start(fold); index < heldOut.start(fold + 1); index++) {
                    int row = heldOut.rows()[index];
                    errors[row] = refit.residual(row) / model.root(row);
                }
            }
        }
    }
}
