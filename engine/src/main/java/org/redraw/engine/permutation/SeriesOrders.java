package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.scheme.Arrangements;

/**
 * Arrangements that keep a series' neighbours together. Each stratum is a series of its own.
 *
 * @param blockLength of the blocks that are shuffled; empty for circular shifts
 */
record SeriesOrders(List<Integer> starts, OptionalInt blockLength) implements Arrangements {
    static SeriesOrders of(Sample sample, OptionalInt blockLength) {
        return new SeriesOrders(Arrays.stream(sample.units().starts()).boxed().toList(), blockLength);
    }

    private int size(int series) {
        return starts.get(series + 1) - starts.get(series);
    }

    /** The rows that are left over lengthen some of the blocks. */
    private int blocks(int series) {
        return Math.max(1, size(series) / blockLength.orElseThrow());
    }

    @Override
    public int positions() {
        return starts.get(starts.size() - 1);
    }

    @Override
    public double count() {
        double count = 1;
        for (int series = 0; series < starts.size() - 1; series++) {
            count *= blockLength.isEmpty()
                    ? size(series)
                    : IntStream.rangeClosed(1, blocks(series))
                            .asDoubleStream()
                            .reduce(1, (product, next) -> product * next);
        }
        return count;
    }

    /** Reads the index as digits, each of which makes one choice. */
    @Override
    public void list(int index, int[] order) {
        int[] rest = {index};
        arrange(
                choices -> {
                    int digit = rest[0] % choices;
                    rest[0] /= choices;
                    return digit;
                },
                order);
    }

    @Override
    public void draw(UniformRandomProvider random, int[] order) {
        arrange(random::nextInt, order);
    }

    private void arrange(IntUnaryOperator choose, int[] order) {
        for (int series = 0; series < starts.size() - 1; series++) {
            int from = starts.get(series);
            int size = size(series);
            if (blockLength.isEmpty()) {
                int shift = choose.applyAsInt(size);
                copy(from, from + shift, order, copy(from + shift, from + size, order, from));
                continue;
            }
            int[] blocks = IntStream.range(0, blocks(series)).toArray();
            int position = from;
            for (int place = 0; place < blocks.length; place++) {
                int other = place + choose.applyAsInt(blocks.length - place);
                long block = blocks[other];
                blocks[other] = blocks[place];
                position = copy(
                        from + (int) (block * size / blocks.length),
                        from + (int) ((block + 1) * size / blocks.length),
                        order,
                        position);
            }
        }
    }

    /** Writes a stretch of rows from a position on, and returns the next position. */
    private static int copy(int from, int to, int[] order, int position) {
        for (int row = from; row < to; row++) {
            order[position + row - from] = row;
        }
        return position + to - from;
    }

    /** Each series' mean, which blocks give on average over their positions. */
    @Override
    public double[] expected(double[] values) {
        double[] expected = new double[positions()];
        for (int series = 0; series < starts.size() - 1; series++) {
            int from = starts.get(series);
            int to = starts.get(series + 1);
            Arrays.fill(
                    expected,
                    from,
                    to,
                    Arrays.stream(values, from, to).average().orElseThrow());
        }
        return expected;
    }
}
