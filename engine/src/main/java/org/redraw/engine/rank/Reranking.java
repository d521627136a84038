package org.redraw.engine.rank;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.option.RunOptions;
import org.redraw.engine.run.Memory;
import org.redraw.engine.run.Recorder;
import org.redraw.engine.run.Runner;

/**
 * Resamples all items at one fraction and ranks them again. Replicates come in blocks: an item's data are read once for
 * a block and stay in the cache, and only one block's statistics are ever held.
 */
record Reranking(Standings standings, double fraction, ClearGaps gaps, boolean conditional, RandomStream stream) {
    private static final int BLOCK_CELLS = 1 << 21;
    private static final int SHORTEST_BLOCK = 50;
    private static final int LONGEST_BLOCK = 4096;

    /** With fewer items, each item's block is cut into slices so that every thread has work. */
    private static final int FEWEST_TASKS = 32;

    /** From this many rows on, one item's block takes too long to let cancellation wait for it. */
    private static final int MANY_ROWS = 1000;

    /** A row of a shard's Replicates table. */
    private static final int RECORDED_BYTES = 100;

    /** The replicates in a block. It has no effect on any result. */
    static int blockLength(int items, int replicates) {
        return Math.min(replicates, Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, BLOCK_CELLS / items)));
    }

    /** Each item's statistic in every replicate, which only a shard or a merge of shards holds. */
    List<Recorder.Series> record(int replicates, Recorder recorder, Runner runner) {
        Memory.require(
                (double) RECORDED_BYTES * standings.size() * replicates,
                "Recording " + replicates + " replicates of " + standings.size() + " items",
                "Run it in one piece, without option " + RunOptions.FIRST_REPLICATE);
        List<Recorder.Series> series = Stream.generate(() -> new Recorder.Series(new double[replicates]))
                .limit(standings.size())
                .toList();
        recorder.fill(series, runner, standings.size() * (10 + (long) standings.meanRows()), () -> {
            List<IntToDoubleFunction> items = IntStream.range(0, standings.size())
                    .mapToObj(this::resampler)
                    .toList();
            return replicate -> {
                for (int place = 0; place < items.size(); place++) {
                    series.get(place).values()[replicate] = items.get(place).applyAsDouble(replicate);
                }
            };
        });
        return series;
    }

    private IntToDoubleFunction resampler(int place) {
        RankedItem item = standings.item(place);
        RandomStream own = item.stream(stream);
        ToDoubleFunction<UniformRandomProvider> resampler = item.resampler(fraction);
        return replicate -> {
            double statistic = resampler.applyAsDouble(own.generator(replicate));
            return Double.isFinite(statistic) ? statistic : Double.NaN;
        };
    }

    /** Adds replicates 0 to {@code replicates - 1} to the tally of each place; those that are not recorded are drawn. */
    void run(int replicates, List<Recorder.Series> recorded, List<RankTally> tallies, Runner runner) {
        int items = standings.size();
        int length = blockLength(items, replicates);
        double[][] statistics = new double[length][items];
        int[][] ranks = new int[length][items];
        Ranker.Baseline baseline = new Ranker.Baseline(standings, gaps);
        long cost = 10 + (long) standings.meanRows();
        for (int first = 0; first < replicates; first += length) {
            int count = Math.min(length, replicates - first);
            Runner block = runner.span((double) first / replicates, (double) (first + count) / replicates);
            resample(first, count, recorded, statistics, cost, block.span(0, 0.85));
            rank(first, count, statistics, ranks, baseline, block.span(0.85, 0.95));
            block.span(0.95, 1).run(items, 10L * count, () -> place -> {
                RankTally tally = tallies.get(place);
                for (int index = 0; index < count; index++) {
                    tally.add(statistics[index][place], ranks[index][place]);
                }
            });
        }
    }

    private void resample(
            int first, int count, List<Recorder.Series> recorded, double[][] statistics, long cost, Runner runner) {
        int slices = Math.min(count, 1 + (FEWEST_TASKS - 1) / standings.size());
        runner.run(standings.size() * slices, cost * count / slices, () -> task -> {
            int place = task / slices;
            int slice = task % slices;
            IntToDoubleFunction statistic = recorded.isEmpty()
                    ? resampler(place)
                    : replicate -> recorded.get(place).values()[replicate];
            boolean slow = standings.observation(place).rows() > MANY_ROWS;
            for (int index = slice * count / slices; index < (slice + 1) * count / slices; index++) {
                if (slow) {
                    runner.checkCancelled();
                }
                statistics[index][place] = statistic.applyAsDouble(first + index);
            }
        });
    }

    private void rank(
            int first, int count, double[][] statistics, int[][] ranks, Ranker.Baseline baseline, Runner runner) {
        RandomStream ties = stream.branch("ties");
        runner.run(count, 20L * standings.size(), () -> {
            Ranker ranker = new Ranker(baseline);
            return index -> {
                if (conditional) {
                    ranker.rankConditionally(statistics[index], ranks[index], ties.generator(first + index));
                } else {
                    ranker.rank(statistics[index], ranks[index], ties.generator(first + index));
                }
            };
        });
    }
}
