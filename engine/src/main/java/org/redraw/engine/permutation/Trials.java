package org.redraw.engine.permutation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.InputException;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.PermutationOptions;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.option.Settings;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;
import org.redraw.engine.scheme.Arrangements;
import org.redraw.engine.scheme.ClusterDeals;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;

/** The arrangements that a test goes through: all of them, or random ones. */
final class Trials {
    private static final int MOST_ENUMERATED = 20_000_000;
    private static final int MOST_ENUMERATED_UNASKED = 1_000_000;
    /** Values touched in about a second. */
    private static final double QUICK_WORK = 1e8;

    private static final double ENDLESS_WORK = 1e12;
    /** Many columns share their arrangements if these take no more than 16 MB. */
    private static final int MOST_KEPT_POSITIONS = 1 << 22;

    /** Empty for counts, which are only ever drawn. */
    private final Optional<Arrangements> arrangements;

    private final RandomStream stream;
    private final boolean exact;

    /** In a merge of shards only a few trials are computed, so nothing is prepared for all. */
    private final boolean merged;

    private final int count;
    private int[][] kept = {};

    /**
     * Decides for a group in which this many terms are tested.
     *
     * @param rows that one trial of one term touches
     */
    Trials(
            Optional<Arrangements> arrangements,
            int rows,
            Settings settings,
            RandomStream stream,
            int terms,
            boolean merged) {
        this.merged = merged;
        this.arrangements = arrangements;
        this.stream = stream;
        double all = arrangements.map(Arrangements::count).orElse(Double.POSITIVE_INFINITY);
        int replicates = settings.get(RunOptions.REPLICATES);
        this.exact = switch (settings.get(PermutationOptions.ENUMERATE)) {
            case ALWAYS -> true;
            case NEVER -> false;
            case AUTO -> all <= replicates || (all <= MOST_ENUMERATED_UNASKED && all * rows * terms <= QUICK_WORK);
        };
        if (exact && all > MOST_ENUMERATED) {
            throw new InputException("There are "
                    + (Double.isFinite(all)
                            ? Notes.rounded(all)
                            : arrangements.isEmpty() ? "too many" : "more than 1E308")
                    + " arrangements, and at most " + MOST_ENUMERATED + " can be enumerated. Set option "
                    + PermutationOptions.ENUMERATE + " to 'auto'.");
        }
        if (exact && all > replicates && all * rows * terms > ENDLESS_WORK) {
            throw new InputException("Enumerating " + Notes.rounded(all) + " arrangements of "
                    + arrangements().positions() + " rows for " + Notes.count(terms, "test")
                    + " would take hours. Set option " + PermutationOptions.ENUMERATE + " to 'auto'.");
        }
        this.count = exact ? (int) all : replicates;
    }

    Arrangements arrangements() {
        return arrangements.orElseThrow();
    }

    boolean isExact() {
        return exact;
    }

    int count() {
        return count;
    }

    /** Stores the arrangements, if they are few, so that no further column has to draw them. */
    void keep() {
        if (arrangements.isPresent()
                && (long) count * (arrangements().positions() + Integer.BYTES) <= MOST_KEPT_POSITIONS) {
            kept = IntStream.range(0, count)
                    .mapToObj(trial -> order(trial, new int[arrangements().positions()]))
                    .toArray(int[][]::new);
        }
    }

    /** The arrangements, if they are random splits of two large samples. */
    Optional<TwoSampleSplits> randomSplits() {
        return !exact && arrangements.orElse(null) instanceof TwoSampleSplits splits
                ? Optional.of(splits)
                : Optional.empty();
    }

    UniformRandomProvider generator(int trial) {
        return stream.generator(trial);
    }

    /** The statistic in every trial. Shards have no part in an enumeration. */
    double[] evaluate(Replication replication, Recorder recorder, Runner runner) {
        double[] values = new double[count];
        if (!merged) {
            replication.prepare(runner);
        }
        (exact ? Recorder.NONE : recorder)
                .fill(List.of(new Recorder.Series(values)), runner, replication.cost(), () -> {
                    IntToDoubleFunction statistic = replication.worker();
                    return trial -> values[trial] = statistic.applyAsDouble(trial);
                });
        return values;
    }

    /** Evaluates a statistic on the rows of each arrangement. */
    Replication ofOrders(Supplier<TestStatistic> statistics) {
        return Replication.of(arrangements().positions(), () -> {
            TestStatistic statistic = statistics.get();
            int[] buffer = new int[arrangements().positions()];
            return trial -> statistic.evaluate(order(trial, buffer));
        });
    }

    /** Evaluates a statistic on each deal of clusters or counts. */
    Replication ofDeals(Deals deals, Supplier<DealtStatistic> statistics) {
        return Replication.of(deals.cost() + deals.places(), () -> {
            DealtStatistic statistic = statistics.get();
            if (deals instanceof ClusterDeals clusters) {
                int[] buffer = new int[clusters.units()];
                Deal deal = new Deal();
                return trial -> statistic.evaluate(clusters.deal(order(trial, buffer), deal));
            }
            Function<UniformRandomProvider, Deal> dealer = deals.dealer();
            return trial -> statistic.evaluate(dealer.apply(generator(trial)));
        });
    }

    private int[] order(int trial, int[] buffer) {
        if (kept.length > 0) {
            return kept[trial];
        }
        if (exact) {
            arrangements().list(trial, buffer);
        } else {
            arrangements().draw(stream.generator(trial), buffer);
        }
        return buffer;
    }
}
