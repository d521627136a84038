package org.redraw.engine.permutation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.redraw.engine.InputException;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.BitSubsets;

/** The arrangements that a test goes through: all of them, or random ones. */
final class Trials {
    private static final int MOST_ENUMERATED = 20_000_000;
    private static final int MOST_ENUMERATED_UNASKED = 1_000_000;
    /** Values touched in about a second. */
    private static final double QUICK_WORK = 1e8;

    private static final double ENDLESS_WORK = 1e12;
    /** Many columns share their arrangements if these take no more than 16 MB. */
    private static final int MOST_KEPT_POSITIONS = 1 << 22;

    private final Arrangements arrangements;
    private final RandomStream stream;
    private final boolean exact;
    private final int count;
    private int[][] kept = {};

    /** Decides for a group in which this many terms are tested. */
    Trials(Arrangements arrangements, Settings settings, RandomStream stream, int terms) {
        this.arrangements = arrangements;
        this.stream = stream;
        double all = arrangements.count();
        int replicates = settings.get(RunOptions.REPLICATES);
        this.exact = switch (settings.get(PermutationOptions.ENUMERATE)) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTO ->
                all <= replicates
                        || (all <= MOST_ENUMERATED_UNASKED && all * arrangements.positions() * terms <= QUICK_WORK);
        };
        if (exact && all > MOST_ENUMERATED) {
            throw new InputException("There are " + (Double.isFinite(all) ? Notes.rounded(all) : "more than 1E308")
                    + " arrangements, and at most " + MOST_ENUMERATED + " can be enumerated. Set option "
                    + PermutationOptions.ENUMERATE + " to 'auto'.");
        }
        if (exact && all > replicates && all * arrangements.positions() * terms > ENDLESS_WORK) {
            throw new InputException("Enumerating " + Notes.rounded(all) + " arrangements of "
                    + arrangements.positions() + " rows for " + Notes.count(terms, "test")
                    + " would take hours. Set option " + PermutationOptions.ENUMERATE + " to 'auto'.");
        }
        this.count = exact ? (int) all : replicates;
    }

    Arrangements arrangements() {
        return arrangements;
    }

    boolean isExact() {
        return exact;
    }

    int count() {
        return count;
    }

    /** Stores the arrangements, if they are few, so that no further column has to draw them. */
    void keep() {
        if ((long) count * (arrangements.positions() + Integer.BYTES) <= MOST_KEPT_POSITIONS) {
            kept = IntStream.range(0, count)
                    .mapToObj(trial -> order(trial, new int[arrangements.positions()]))
                    .toArray(int[][]::new);
        }
    }

    /** The statistic in every trial. Shards have no part in an enumeration. */
    double[] evaluate(Statistics statistics, Recorder recorder, Runner runner) {
        return evaluate(statistics, count, trial -> trial, exact ? Recorder.NONE : recorder, runner);
    }

    /** The statistic in some of the trials. */
    double[] evaluate(Statistics statistics, int size, IntUnaryOperator trialAt, Runner runner) {
        return evaluate(statistics, size, trialAt, Recorder.NONE, runner);
    }

    private double[] evaluate(
            Statistics statistics, int size, IntUnaryOperator trialAt, Recorder recorder, Runner runner) {
        double[] values = new double[size];
        Optional<SplitSums> quick =
                exact ? Optional.empty() : statistics.ofSplits().get();
        long cost = arrangements.positions() / (quick.isPresent() ? 8 : 1);
        recorder.fill(List.of(new Recorder.Series(values)), runner, cost, () -> {
            IntToDoubleFunction statistic = quick.isPresent() && arrangements instanceof TwoSampleSplits splits
                    ? ofSplit(quick.get(), splits)
                    : ofOrder(statistics.general().get());
            return index -> values[index] = statistic.applyAsDouble(trialAt.applyAsInt(index));
        });
        return values;
    }

    private IntToDoubleFunction ofOrder(TestStatistic statistic) {
        int[] buffer = new int[arrangements.positions()];
        return trial -> statistic.evaluate(order(trial, buffer));
    }

    private IntToDoubleFunction ofSplit(SplitSums sums, TwoSampleSplits splits) {
        long[] bits = new long[BitSubsets.words(splits.positions())];
        return trial -> {
            splits.draw(stream.generator(trial), bits);
            return sums.evaluate(bits);
        };
    }

    private int[] order(int trial, int[] buffer) {
        if (kept.length > 0) {
            return kept[trial];
        }
        if (exact) {
            arrangements.list(trial, buffer);
        } else {
            arrangements.draw(stream.generator(trial), buffer);
        }
        return buffer;
    }
}
