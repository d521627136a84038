package org.redraw.engine.inference;

import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.redraw.engine.math.Bisection;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.math.Normal;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/**
 * Bounds on a quantile from the sorted values, at fractional ranks. They assume nothing of the population while they lie
 * within the data.
 * @param sorted the value at each rank, counted from 0
 * @param share of the population below the quantile
 * @param size how many independent rows would tell as much
 */
public record OrderBounds(LongToDoubleFunction sorted, long rows, double estimate, double share, double size) {
    /** Fewer would make an end erratic; more would lean harder on the tail's assumed shape. */
    private static final int TAIL_GAPS = 3;

    private static final int NODES = 64;

    /** The quantile's logarithmic distance from the tail's anchor has no weight beyond this. */
    private static final double WIDEST_LOG = 25;

    /** With so many rows on each side, a rank is normal to a small fraction of a step. */
    private static final double NORMAL_ROWS = 1e6;

    public OrderBounds(Distribution sorted, double share, double size) {
        this(rank -> sorted.at((int) rank), sorted.size(), sorted.quantile(share), share, size);
    }

    public Interval interval(Tails tails, Notes notes) {
        return bound(notes).interval(tails);
    }

    Bound bound(Notes notes) {
        return new Bound("order statistics", Accuracy.EXACT, estimate, probability -> {
            long last = rows - 1;
            return probability < 0.5
                    ? lower(sorted, share, probability, notes)
                    : 0 - lower(rank -> -sorted.applyAsDouble(last - rank), 1 - share, 1 - probability, notes);
        });
    }

    /** Takes the values by rising rank, from 0. */
    private double lower(LongToDoubleFunction value, double below, double tail, Notes notes) {

        double effective = size * Math.min(below, 1 - below) > NORMAL_ROWS
                ? size * below + 0.5 + Normal.quantile(tail) * Math.sqrt(size * below * (1 - below))
                : Bisection.between(0, size + 1, rank -> 1 - Beta.regularizedBeta(below, rank, size + 1 - rank) < tail);
        double rank = Math.min((double) rows, effective * (rows + 1.0) / (size + 1)) - 1;
        if (rank < 0) {
            return extrapolated(value, below, tail, notes);
        }
        long outer = (long) rank;
        double from = value.applyAsDouble(outer);
        double to = value.applyAsDouble(Math.min(rows - 1, outer + 1));
        // Between the steps of tied data the population has no values, so a fraction of a step would cost all of it.
        boolean tied = (outer > 0 && value.applyAsDouble(outer - 1) == from)
                || (outer + 2 < rows && value.applyAsDouble(outer + 2) == to);
        return tied ? from : from + (rank - (double) outer) * (to - from);
    }

    /** In an exponential tail, the outer values' mean distance from the next is a gamma variable, independent of it. */
    private double extrapolated(LongToDoubleFunction value, double below, double tail, Notes notes) {
        int gaps = (int) Math.min(TAIL_GAPS, rows - 1);
        double anchor = value.applyAsDouble(gaps);
        double distance = IntStream.range(0, gaps)
                .mapToDouble(rank -> anchor - value.applyAsDouble(rank))
                .average()
                .orElse(0);
        if (distance == 0) {
            notes.warn(
                    Concern.TIES,
                    "Ties: the quantile may lie past the outer rows, which are equal and so do not show how far. Collect"
                            + " more rows, unless no value can pass them.");
            return anchor;
        }
        notes.remark("Too few rows lie beyond the quantile, so an end of the interval assumes that the population"
                + " tails off exponentially past the data.");
        double rank = (gaps + 1) * (size + 1) / (rows + 1.0);
        double step = Math.min(WIDEST_LOG, -Math.log(below)) / NODES;
        double[] farther = IntStream.rangeClosed(0, NODES)
                .mapToDouble(node -> node == NODES
                        ? 0
                        : 1 - Beta.regularizedBeta(below * Math.exp(node * step), rank, size + 1 - rank))
                .toArray();
        double multiple = Bisection.outwards(0, 1, times -> {
            double misses = 0;
            for (int node = 0; node < NODES; node++) {
                misses += (farther[node] - farther[node + 1]) * gammaBelow(gaps, gaps * (node + 0.5) * step / times);
            }
            return misses > tail;
        });
        return Math.min(value.applyAsDouble(0), anchor - multiple * distance);
    }

    private static double gammaBelow(int shape, double point) {
        double term = Math.exp(-point);
        double above = 0;
        for (int count = 1; count <= shape; count++) {
            above += term;
            term *= point / count;
        }
        return 1 - above;
    }
}
