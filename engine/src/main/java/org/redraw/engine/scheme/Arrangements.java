package org.redraw.engine.scheme;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The equally likely arrangements under a null hypothesis. One is an array that gives each position a value's index. */
public interface Arrangements {
    int positions();

    /** Infinite if it is too large for a double. */
    double count();

    /** Writes the arrangement with this number, from 0 to the count. */
    void list(int index, int[] order);

    void draw(UniformRandomProvider random, int[] order);

    /** Each position's value, averaged over all arrangements. */
    double[] expected(double[] values);

    /** The data as they were observed. */
    default int[] identity() {
        return IntStream.range(0, positions()).toArray();
    }
}
