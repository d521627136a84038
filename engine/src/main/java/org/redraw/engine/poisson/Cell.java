package org.redraw.engine.poisson;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.redraw.engine.run.Runner;
import org.redraw.engine.table.Table;

/**
 * The rows of one sample in one group. They are resampled in blocks of a fixed length, so that neither the weights nor
 * the order of the additions depend on how the table was read.
 */
final class Cell<A extends Adder> {
    /** Changing it changes every seeded result. */
    static final int BLOCK = 4096;

    private static final int FIRST_CAPACITY = 16;
    private static final double ADDER_BYTES = 1000;

    private final List<A> adders;
    private final Block block;
    private final Shared shared;
    private long rows;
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

    /** All that is left of a cell's rows. */
    record Sums(long rows, List<Totals> totals) implements Serializable {}

    /** Without adders, it only counts its rows. They are given the way to account for their memory. */
    Cell(Function<DoubleConsumer, List<A>> maker, Block block, Shared shared) {
        this.block = block;
        this.shared = shared;
        this.adders = maker.apply(this::hold);
        hold(ADDER_BYTES * (1 + adders.size()));
    }

    private void hold(double more) {
        shared.hold(more);
        bytes += more;
    }

    void add(Table batch, int[] offered) {
        rows += offered.length;
        int from = 0;
        while (from < offered.length) {
            int place = block.size();
            int[] part = Arrays.copyOfRange(offered, from, from + Math.min(offered.length - from, BLOCK - place));
            while (capacity < place + part.length) {
                grow();
            }
            block.take(batch, part);
            adders.forEach(adder -> adder.take(batch, part, block, place));
            from += part.length;
            if (block.size() == BLOCK) {
                flush();
            }
        }
    }

    private void grow() {
        int more = Math.max(FIRST_CAPACITY, capacity);
        hold(more
                * (Block.bytesPerRow()
                        + adders.stream().mapToDouble(Adder::bytesPerRow).sum()));
        capacity += more;
        block.resize(capacity);
        adders.forEach(adder -> adder.resize(capacity));
    }

    /** Resamples the rows that wait. Only the last block may be short. */
    void flush() {
        int size = block.size();
        if (size == 0) {
            return;
        }
        adders.forEach(adder -> adder.closeBlock(block));
        Adder[] filled = adders.stream().filter(adder -> adder.size() > 0).toArray(Adder[]::new);
        shared.runnerFor(size).run(filled.length == 0 ? 0 : shared.replicates(), (long) size * filled.length, () -> {
            Block.Weigher weigher = block.newWeigher();
            double[] weights = new double[size];
            double[][] spare = new double[2][size];
            return slot -> {
                weigher.fill(shared.replicateIn(slot), weights);
                for (Adder adder : filled) {
                    adder.resample(slot, weights, spare);
                }
            };
        });
        adders.forEach(Adder::openBlock);
        block.next();
    }

    Sums sums() {
        flush();
        return new Sums(rows, adders.stream().map(Adder::totals).toList());
    }

    void merge(Sums other) {
        rows += other.rows();
        for (int index = 0; index < adders.size(); index++) {
            adders.get(index).totals().merge(other.totals().get(index), this::hold);
        }
    }

    /** With those that have a missing value. */
    long rows() {
        return rows;
    }

    double bytes() {
        return bytes;
    }

    A adder(int index) {
        return adders.get(index);
    }
}
