package org.redraw.engine.array;

import org.redraw.engine.scheme.BlockMap;

/** The size, mean and sum of squares of each block, and the analysis of variance that they give. */
final class BlockSums {
    private final double[] sizes;
    private final double[] means;
    private final double[] squares;
    private double size;
    private double mean;

    BlockSums(int blocks) {
        this.sizes = new double[blocks];
        this.means = new double[blocks];
        this.squares = new double[blocks];
    }

    /** Sums the numbers that a map puts into each slot. Means are measured from an origin, to keep their digits. */
    void gather(BlockMap map, double[] numbers, double origin) {
        int from = 0;
        for (int slot = 0; slot < sizes.length; slot++) {
            int count = map.size(map.block(slot));
            double first = numbers[map.source(from)];
            double sum = 0;
            double sumOfSquares = 0;
            for (int place = from; place < from + count; place++) {
                double deviation = numbers[map.source(place)] - first;
                sum += deviation;
                sumOfSquares += deviation * deviation;
            }
            sizes[slot] = count;
            means[slot] = (first - origin) + sum / count;
            squares[slot] = Math.max(0, sumOfSquares - sum * sum / count);
            from += count;
        }
        total();
    }

    /** Takes whole blocks from sums that are already known, in time that does not grow with their sizes. */
    void copy(BlockMap map, BlockSums whole) {
        for (int slot = 0; slot < sizes.length; slot++) {
            int block = map.block(slot);
            sizes[slot] = whole.sizes[block];
            means[slot] = whole.means[block];
            squares[slot] = whole.squares[block];
        }
        total();
    }

    private void total() {
        double sum = 0;
        size = 0;
        for (int block = 0; block < sizes.length; block++) {
            size += sizes[block];
            sum += sizes[block] * (means[block] - means[0]);
        }
        mean = means[0] + sum / size;
    }

    int blocks() {
        return sizes.length;
    }

    double size() {
        return size;
    }

    double size(int block) {
        return sizes[block];
    }

    double mean() {
        return mean;
    }

    /** A block's mean minus the mean of all values. */
    double effect(int block) {
        return means[block] - mean;
    }

    double squares(int block) {
        return squares[block];
    }

    double betweenSquares() {
        double sum = 0;
        for (int block = 0; block < sizes.length; block++) {
            sum += sizes[block] * effect(block) * effect(block);
        }
        return sum;
    }

    double withinSquares() {
        double sum = 0;
        for (double part : squares) {
            sum += part;
        }
        return sum;
    }

    double squaredSizes() {
        double sum = 0;
        for (double count : sizes) {
            sum += count * count;
        }
        return sum;
    }

    /** Bell and McCaffrey's estimate; for blocks of one size, the between-block mean square over the size. */
    double varianceOfMean() {
        double sum = 0;
        for (int block = 0; block < sizes.length; block++) {
            double total = sizes[block] * effect(block);
            sum += total * total / (size - sizes[block]);
        }
        return sum / size;
    }

    /** The unbiased estimates; the one between blocks can be negative. */
    Components variances() {
        double within = withinSquares() / (size - blocks());
        return new Components((betweenSquares() - (blocks() - 1) * within) / betweenCoefficient(), 0, within);
    }

    /** The variance comes from the spread of the blocks' influence values, so it does not assume normal data. */
    Reading component(Component component) {
        Components variances = variances();
        Components gradient = component.gradient(variances);
        double coefficient = betweenCoefficient();
        double sum = 0;
        for (int block = 0; block < sizes.length; block++) {
            double count = sizes[block];
            double onWithin = (squares[block] - (count - 1) * variances.residual()) / (size - blocks());
            double expected = (1 - count / size) * (count * variances.rows() + variances.residual());
            double onBetween =
                    (count * effect(block) * effect(block) - expected - (blocks() - 1) * onWithin) / coefficient;
            double influence = gradient.rows() * onBetween + gradient.residual() * onWithin;
            sum += influence * influence;
        }
        return new Reading(component.of(variances), sum * blocks() / (blocks() - 1));
    }

    /** Of the between-block variance, in the expected sum of squares between blocks. */
    private double betweenCoefficient() {
        return size - squaredSizes() / size;
    }
}
