package org.redraw.engine.crossvalidation;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.Folds;

/**
 * How a scheme divides the rows. Each round gives every row a code, and fold f holds out the rows of code f. A row whose
 * code is no fold stays in the training rows. In the bootstrap the code is how often the row was drawn.
 *
 * @param folds in each round
 */
record HoldOuts(String method, int rounds, int folds, boolean bootstrap, Optional<Draw> draw) {

    /** Fills in the codes of one round. */
    @FunctionalInterface
    interface Draw {
        void fill(UniformRandomProvider random, int[] codes);
    }

    static boolean isBootstrap(ValidationScheme scheme) {
        return scheme == ValidationScheme.BOOTSTRAP_632 || scheme == ValidationScheme.BOOTSTRAP_632_PLUS;
    }

    static HoldOuts of(Settings settings, int rows, Units units, Notes notes) {
        ValidationScheme scheme = settings.get(CrossValidationOptions.SCHEME);
        int replicates = settings.get(RunOptions.REPLICATES);
        return switch (scheme) {
            case LEAVE_ONE_OUT -> new HoldOuts(scheme.label(), 1, rows, false, Optional.empty());
            case K_FOLD, REPEATED, GROUPED -> folds(settings, units, notes);
            case MONTE_CARLO -> {
                int held = Folds.heldOut(settings.get(CrossValidationOptions.TEST_FRACTION), rows);
                String method = scheme.label() + ", " + held + " of " + rows + " rows held out";
                yield new HoldOuts(
                        method, replicates, 1, false, Optional.of((random, codes) -> Folds.split(held, random, codes)));
            }
            case BOOTSTRAP_632, BOOTSTRAP_632_PLUS ->
                new HoldOuts(scheme.label(), replicates, 1, true, Optional.of((random, codes) -> {
                    Arrays.fill(codes, 0);
                    for (int draw = 0; draw < rows; draw++) {
                        codes[random.nextInt(rows)]++;
                    }
                }));
        };
    }

    private static HoldOuts folds(Settings settings, Units units, Notes notes) {
        ValidationScheme scheme = settings.get(CrossValidationOptions.SCHEME);
        int folds = settings.get(CrossValidationOptions.FOLDS);
        boolean grouped = scheme == ValidationScheme.GROUPED;
        if (units.count() < 2) {
            throw new UndefinedException("All rows are in one cluster, so none can be held out. Choose another column"
                    + " for option " + CrossValidationOptions.CLUSTERS + ".");
        }
        if (folds >= units.count()) {
            notes.remark("With " + Notes.count(units.count(), grouped ? "cluster" : "row") + " for " + folds
                    + " folds, each is held out alone, once.");
            String method = grouped ? "leave-one-cluster-out" : ValidationScheme.LEAVE_ONE_OUT.label();
            return new HoldOuts(method, 1, units.count(), false, Optional.empty());
        }
        int rounds = scheme == ValidationScheme.REPEATED ? settings.get(CrossValidationOptions.REPEATS) : 1;
        String method = (grouped ? "grouped " : "") + folds + "-fold" + (rounds > 1 ? ", " + rounds + " repeats" : "");

        return new HoldOuts(
                method, rounds, folds, false, Optional.of((random, codes) -> Folds.deal(units, folds, random, codes)));
    }

    /** The code of each row or cluster in one round. Without a draw, each is its own fold. */
    void fill(UniformRandomProvider random, int[] codes) {
        if (draw.isPresent()) {
            draw.get().fill(random, codes);
        } else {
            Arrays.setAll(codes, unit -> unit);
        }
    }

    /** How many fits there are. */
    long count() {
        return (long) rounds * folds;
    }
}
