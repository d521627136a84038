package org.redraw.engine.array;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.math.Vectors;

/** The rows or the columns of a two-way resample. One that is drawn twice counts as two with the same values. */
final class Margin {
    /** How often each is drawn. */
    final double[] copies;
    /** The values in one copy. */
    final double[] sizes;
    /** The sum of the squared sizes of one copy's cells. */
    final double[] squaredCells;
    /** The sum of one copy's values. */
    final double[] totals;

    /** The copies that are not empty. */
    double count;

    double squaredSizes;
    /** The sum over the copies of the size of a random value's cell. */
    double cellSizes;

    Margin(int levels) {
        this.copies = Vectors.ones(levels);
        this.sizes = new double[levels];
        this.squaredCells = new double[levels];
        this.totals = new double[levels];
    }

    void draw(UniformRandomProvider random) {
        Arrays.fill(copies, 0);
        for (int draw = 0; draw < copies.length; draw++) {
            copies[random.nextInt(copies.length)]++;
        }
    }

    /** Call once the sizes are in. */
    void summarize() {
        count = 0;
        squaredSizes = 0;
        cellSizes = 0;
        for (int level = 0; level < copies.length; level++) {
            if (isPresent(level)) {
                count += copies[level];
                squaredSizes += copies[level] * sizes[level] * sizes[level];
                cellSizes += copies[level] * squaredCells[level] / sizes[level];
            }
        }
    }

    boolean isPresent(int level) {
        return copies[level] > 0 && sizes[level] > 0;
    }

    /** The sum over the copies of an array with an entry for each level. */
    double sum(double[] byLevel) {
        double sum = 0;
        for (int level = 0; level < copies.length; level++) {
            sum += copies[level] > 0 ? copies[level] * byLevel[level] : 0;
        }
        return sum;
    }

    double effect(int level, double mean) {
        return totals[level] / sizes[level] - mean;
    }

    /** The sum of squares between the copies. */
    double squares(double mean) {
        double sum = 0;
        for (int level = 0; level < copies.length; level++) {
            if (isPresent(level)) {
                sum += copies[level] * sizes[level] * effect(level, mean) * effect(level, mean);
            }
        }
        return sum;
    }

    /** The variance of {@link #squares}, from how its terms scatter around what the two variances predict for them. */
    double varianceOfSquares(double mean, double ownVariance, double otherVariance) {
        double scale = squares(mean) / (ownVariance * sum(sizes) + otherVariance * count);
        double sum = 0;
        for (int level = 0; scale > 0 && level < copies.length; level++) {
            if (isPresent(level)) {
                double excess = sizes[level] * effect(level, mean) * effect(level, mean)
                        - scale * (ownVariance * sizes[level] + otherVariance);
                sum += copies[level] * excess * excess;
            }
        }
        return sum * count / (count - 1);
    }
}
