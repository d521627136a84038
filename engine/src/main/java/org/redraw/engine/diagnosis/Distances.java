package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Ordering;

/** How far the rows of one sample lie from their median, the furthest first. */
final class Distances {
    private final int from;
    private final double[] distances;
    private final Ordering order;

    Distances(double[] column, int from, int to) {
        double median = new Distribution(Arrays.copyOfRange(column, from, to)).quantile(0.5);
        this.from = from;
        this.distances = Arrays.stream(column, from, to)
                .map(value -> Math.abs(value - median))
                .toArray();
        this.order = new Ordering(distances, 0, distances.length);
    }

    Distribution distribution() {
        return new Distribution(distances);
    }

    int size() {
        return distances.length;
    }

    /** The distance at a rank; rank 0 is the largest. */
    double at(int rank) {
        return distances[position(rank) - from];
    }

    /** The row at a rank, as a position in the whole term. */
    int position(int rank) {
        return from + order.row(size() - 1 - rank);
    }
}
