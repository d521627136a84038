package org.redraw.engine.permutation;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.scheme.Arrangements;

/** Position i holds value i, or its mirror image at i + n. */
record SignFlips(int positions) implements Arrangements {
    @Override
    public double count() {
        return Math.scalb(1.0, positions);
    }

    @Override
    public void list(int index, int[] order) {
        for (int position = 0; position < positions; position++) {
            order[position] = position + (index >>> position & 1) * positions;
        }
    }

    @Override
    public void draw(UniformRandomProvider random, int[] order) {
        long bits = 0;
        for (int position = 0; position < positions; position++) {
            bits = position % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
            order[position] = position + (int) (bits & 1) * positions;
        }
    }

    @Override
    public double[] expected(double[] values) {
        return IntStream.range(0, positions)
                .mapToDouble(i -> (values[i] + values[i + positions]) / 2)
                .toArray();
    }
}
