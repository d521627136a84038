package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.Optional;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.table.Column;
import org.redraw.engine.table.Table;

/** The rows that wait in a cell: the unit and the count of each, and their weights in any replicate. */
final class Block {
    private final Weighting weighting;
    private final RandomStream ofGroup;
    private final RandomStream ofCell;
    private long[] keys = {};
    private double[] counts = {};
    private long number;
    private int size;

    /** One thread's source of weights. */
    @FunctionalInterface
    interface Weigher {
        void fill(int replicate, double[] weights);
    }

    /** A cluster's key comes from the group's stream, so that it has one weight in all samples and parts. */
    Block(Weighting weighting, RandomStream ofGroup, RandomStream ofCell) {
        this.weighting = weighting;
        this.ofGroup = ofGroup;
        this.ofCell = ofCell;
    }

    static double bytesPerRow() {
        return Long.BYTES + Double.BYTES;
    }

    void resize(int capacity) {
        keys = Arrays.copyOf(keys, capacity);
        counts = Arrays.copyOf(counts, capacity);
    }

    void take(Table batch, int[] rows) {
        if (weighting.clusters().isPresent()) {
            Column labels = batch.column(weighting.clusters().get());
            RandomStream clusters = ofGroup.branch("clusters");
            for (int index = 0; index < rows.length; index++) {
                keys[size + index] = clusters.branch(labels.text(rows[index])).key();
            }
        } else {
            long start = PoissonWeights.ofBlock(ofCell, number).branch("rows").key();
            for (int place = size; place < size + rows.length; place++) {
                keys[place] = RandomStream.mix(start + place);
            }
        }
        Optional<Column> stated = weighting.counts().map(batch::column);
        for (int index = 0; index < rows.length; index++) {
            double count = stated.isPresent() ? stated.get().number(rows[index]) : 1;
            counts[size + index] = Double.isNaN(count) ? 0 : count;
        }
        size += rows.length;
    }

    int size() {
        return size;
    }

    /** Random bits that tell the unit of the row at this place from all others. */
    long key(int place) {
        return keys[place];
    }

    double count(int place) {
        return counts[place];
    }

    Weigher newWeigher() {
        if (weighting.clusters().isPresent()) {
            PoissonWeights.Keyed keyed = new PoissonWeights.Keyed(keys, size);
            return (replicate, weights) -> {
                keyed.fill((long) ofGroup.first() + replicate, weights);
                if (weighting.counts().isPresent()) {
                    Arrays.setAll(weights, place -> weights[place] * counts[place]);
                }
            };
        }
        RandomStream stream = PoissonWeights.ofBlock(ofCell, number);
        if (weighting.counts().isPresent()) {
            PoissonWeights.Counted counted = new PoissonWeights.Counted(Arrays.copyOf(counts, size));
            return (replicate, weights) -> counted.fill(stream.generator(replicate), weights);
        }
        return (replicate, weights) -> PoissonWeights.fill(stream.generator(replicate), weights, size);
    }

    void next() {
        number++;
        size = 0;
    }
}
