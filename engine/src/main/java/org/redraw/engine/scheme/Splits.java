package org.redraw.engine.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.ValidationScheme;
import org.redraw.engine.math.Subsets;
import org.redraw.engine.option.CrossValidationOptions;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.Factor;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;

/**
 * How units are divided into those that train a model and those that test it, for Cross-Validation and for loops alike.
 * Each round gives every unit a code, which says what each of the round's folds does with it.
 *
 * @param folds in each round
 * @param overlap held-out units per training unit if the same ones are held out again and again; else 0
 */
public record Splits(String method, int rounds, int folds, boolean random, double overlap, Draw draw, Use use) {
    /** Fills in the codes of one round. */
    @FunctionalInterface
    public interface Draw {
        void fill(UniformRandomProvider random, int[] codes);
    }

    /** What the folds do with a unit of some code. */
    public sealed interface Use {
        /** The fold that holds it out; if none does, at least the number of folds. */
        default int fold(int code) {
            return code;
        }

        /** How often a fold trains on it. */
        int copies(int code, int fold);
    }

    /** Fold f holds out the units of code f, and trains on all others. */
    public record Partition() implements Use {
        @Override
        public int copies(int code, int fold) {
            return code == fold ? 0 : 1;
        }
    }

    /** The code is how often the unit was drawn, so the one fold holds out those of code 0. */
    public record Redrawn() implements Use {
        @Override
        public int copies(int code, int fold) {
            return code;
        }
    }

    /** The code is the unit's time, counted from 0. From the first on, each fold tests as many times as the horizon has. */
    public record Forward(int first, int horizon, int gap, int window) implements Use {
        @Override
        public int fold(int code) {
            return code < first ? Integer.MAX_VALUE : (code - first) / horizon;
        }

        @Override
        public int copies(int code, int fold) {
            int origin = first + fold * horizon - gap;
            return code < origin && origin - code <= window ? 1 : 0;
        }
    }

    /** Each unit is its own fold. */
    public static Splits single(Units units) {
        String method = units.areRows() ? ValidationScheme.LEAVE_ONE_OUT.label() : "leave-one-cluster-out";
        return new Splits(
                method,
                1,
                units.count(),
                false,
                0,
                (random, codes) -> Arrays.setAll(codes, unit -> unit),
                new Partition());
    }

    /** Folds whose sizes differ by at most one, overall and within each of the units' cells. */
    public static Splits dealt(Units units, boolean stratified, boolean repeated, Settings settings, Notes notes) {
        return dealt(units, units.starts(), stratified, repeated, settings, notes);
    }

    /** The same for codes whose cells start at these places; the last is their number. */
    public static Splits dealt(
            Units units, int[] starts, boolean stratified, boolean repeated, Settings settings, Notes notes) {
        int folds = settings.get(CrossValidationOptions.FOLDS);
        if (folds >= units.count()) {
            notes.remark("With " + Notes.count(units.count(), units.noun()) + " for " + folds
                    + " folds, each is held out alone, once.");
            return single(units);
        }
        int rounds = repeated ? settings.get(CrossValidationOptions.REPEATS) : 1;
        String method = (stratified ? "stratified " : "") + (units.areRows() ? "" : "grouped ") + folds + "-fold"
                + (rounds > 1 ? ", " + rounds + " repeats" : "");
        Draw deal = (random, codes) -> {
            Arrays.setAll(codes, unit -> unit % folds);
            for (int cell = 0; cell + 1 < starts.length; cell++) {
                Subsets.shuffle(codes, starts[cell], starts[cell + 1], random);
            }
        };
        return new Splits(method, rounds, folds, true, rounds > 1 ? 1.0 / (folds - 1) : 0, deal, new Partition());
    }

    /** Holds out at least one row, and not all. */
    public static Splits monteCarlo(int rows, Settings settings) {
        int held = (int) Math.max(
                1, Math.min(rows - 1, Math.round(settings.get(CrossValidationOptions.TEST_FRACTION) * rows)));
        Draw split = (random, codes) -> {
            Arrays.setAll(codes, row -> row < held ? 0 : 1);
            Subsets.shuffle(codes, 0, codes.length, random);
        };
        return new Splits(
                ValidationScheme.MONTE_CARLO.label() + ", " + held + " of " + rows + " rows held out",
                settings.get(RunOptions.REPLICATES),
                1,
                true,
                (double) held / (rows - held),
                split,
                new Partition());
    }

    public static Splits redrawn(String method, int rows, Settings settings) {
        Draw draw = (random, codes) -> {
            Arrays.fill(codes, 0);
            for (int drawn = 0; drawn < rows; drawn++) {
                codes[random.nextInt(rows)]++;
            }
        };
        return new Splits(method, settings.get(RunOptions.REPLICATES), 1, true, 1 / Math.expm1(1), draw, new Redrawn());
    }

    /** Each fold tests a stretch of a sample's times, and trains on earlier ones. Rows of one time stay together. */
    public static Splits rolling(Sample sample, Settings settings, Notes notes) {
        int[] times = Factor.withoutGaps(IntStream.range(0, sample.size())
                .map(row -> sample.order()
                        .map(order -> order.rank(sample.tableRow(row)))
                        .orElse(sample.tableRow(row)))
                .toArray());
        int count = Arrays.stream(times).max().orElse(-1) + 1;
        String noun = count < times.length ? "time" : "row";
        if (sample.order().isEmpty()) {
            notes.remark("Without option " + DesignOptions.ORDER_BY + ", the table's order is taken for that of time.");
        }
        int asked = settings.get(CrossValidationOptions.FOLDS);
        int horizon = settings.get(CrossValidationOptions.HORIZON).orElse(Math.max(1, count / 2 / asked));
        int folds = settings.get(CrossValidationOptions.HORIZON).isPresent()
                ? asked
                : Math.max(1, Math.min(asked, count / 2));
        int gap = settings.get(CrossValidationOptions.GAP);
        if (count - (long) folds * horizon - gap < 1) {
            throw new UndefinedException(
                    "Of " + Notes.count(count, noun) + ", " + Notes.count(folds, "fold") + " of " + horizon
                            + " and a gap of " + gap + " leave none to train on. Lower option "
                            + CrossValidationOptions.FOLDS + ", "
                            + CrossValidationOptions.HORIZON + " or " + CrossValidationOptions.GAP + ".");
        }
        Forward use = new Forward(
                count - folds * horizon,
                horizon,
                gap,
                settings.get(CrossValidationOptions.WINDOW).orElse(count));
        notes.remark("The folds test the last " + folds * horizon + " of " + Notes.count(count, noun)
                + "; the first trains on " + Math.min(use.window(), use.first() - gap) + ".");
        String method = "rolling origin, " + Notes.count(folds, "fold") + " of " + Notes.count(horizon, noun)
                + (gap > 0 ? ", gap " + gap : "") + (use.window() < count ? ", window " + use.window() : "");
        return new Splits(
                method, 1, folds, false, 0, (random, codes) -> System.arraycopy(times, 0, codes, 0, times.length), use);
    }

    /** How many fits there are. */
    public long count() {
        return (long) rounds * folds;
    }
}
