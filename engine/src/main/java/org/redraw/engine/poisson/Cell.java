package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.run.Runner;
import org.redraw.engine.sample.Selection;
import org.redraw.engine.sample.Term;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.table.Table;

/**
 * The rows of one sample in one group. They are resampled in blocks of a fixed length, so that neither the weights nor
 * the order of the additions depend on how the table was read.
 */
final class Cell {
    /** Changing it changes every seeded result. */
    static final int BLOCK = 4096;

    private static final int FIRST_CAPACITY = 16;
    private static final double TALLY_BYTES = 1000;

    private final Map<Key, Tally> tallies = new LinkedHashMap<>();
    private final RandomStream stream;
    private final Shared shared;
    private long rows;
    private long blocks;
    private int size;
    private int capacity;
    private double bytes;

    /** What the cells of a run have in common. */
    interface Shared {
        /** How many replicates are computed; each has a slot. */
        int replicates();

        int replicateIn(int slot);

        /** Accounts for memory that a cell is about to take. */
        void hold(double bytes);

        /** The stretch of the progress bar for this many more rows. */
        Runner runnerFor(int rows);
    }

    private record Key(String column, StatisticSpec spec) {}

    /** Without formulas, it only counts its rows. */
    Cell(Selection selection, List<StatisticSpec> specs, RandomStream stream, Shared shared) {
        this.stream = stream;
        this.shared = shared;
        hold(TALLY_BYTES * (1 + (double) selection.columns().size() * specs.size()));
        for (String column : selection.columns()) {
            for (StatisticSpec spec : specs) {
                tallies.put(new Key(column, spec), new Tally(spec, column, selection.with()));
            }
        }
    }

    private void hold(double more) {
        shared.hold(more);
        bytes += more;
    }

    void add(Table batch, int[] offered) {
        rows += offered.length;
        int from = 0;
        while (from < offered.length) {
            int[] part = Arrays.copyOfRange(offered, from, from + Math.min(offered.length - from, BLOCK - size));
            while (capacity < size + part.length) {
                grow();
            }
            tallies.values().forEach(tally -> tally.take(batch, part, size));
            size += part.length;
            from += part.length;
            if (size == BLOCK) {
                flush();
            }
        }
    }

    private void grow() {
        int more = Math.max(FIRST_CAPACITY, capacity);
        hold(more * tallies.values().stream().mapToDouble(Tally::bytesPerRow).sum());
        capacity += more;
        tallies.values().forEach(tally -> tally.resize(capacity));
    }

    /** Resamples the rows that wait. Only the last block may be short. */
    void flush() {
        if (size == 0) {
            return;
        }
        int replicates = tallies.isEmpty() ? 0 : shared.replicates();
        Tally[] all = tallies.values().toArray(Tally[]::new);
        if (blocks == 0) {
            hold(Arrays.stream(all)
                    .mapToDouble(tally -> tally.bytesOfReplicates(replicates))
                    .sum());
        }
        Arrays.stream(all).forEach(tally -> tally.closeBlock(replicates));
        RandomStream block = PoissonWeights.ofBlock(stream, blocks++);
        shared.runnerFor(size).run(replicates, (long) size * all.length, () -> {
            double[] weights = new double[size];
            double[] spare = new double[size];
            return slot -> {
                PoissonWeights.fill(block.generator(shared.replicateIn(slot)), weights, size);
                for (Tally tally : all) {
                    tally.resample(slot, weights, size, spare);
                }
            };
        });
        Arrays.stream(all).forEach(Tally::openBlock);
        size = 0;
    }

    /** With those that have a missing value. */
    long rows() {
        return rows;
    }

    double bytes() {
        return bytes;
    }

    Tally tally(Term term) {
        return Objects.requireNonNull(tallies.get(new Key(term.column(), term.spec())));
    }
}
