package org.redraw.engine.model;

import java.util.Arrays;
import org.redraw.engine.math.Vectors;

/**
 * Columns cut into short arrays. The JIT vectorises no sum of doubles, and no loop with an offset, but it does vectorise
 * adding one short array's products to another.
 */
public final class ChunkedColumns {
    private static final int LONGEST_CHUNK = 1024;
    /** Adding up a chunk's partial sums has to be a small part of the work. */
    private static final int FEWEST_CHUNKS = 8;
    /** The chunks that one loop takes, which spares loads and stores. The JIT would not unroll a longer body. */
    private static final int AT_ONCE = 2;

    private final int length;
    private final int chunkCount;
    private final double[][][] chunks;

    public ChunkedColumns(double[][] columns, int rows) {
        this.length = Math.min(LONGEST_CHUNK, 1 + rows / FEWEST_CHUNKS);
        this.chunkCount = AT_ONCE * (1 + (rows - 1) / (AT_ONCE * length));
        this.chunks = new double[columns.length][chunkCount][length];
        for (int column = 0; column < columns.length; column++) {
            cut(columns[column], chunks[column]);
        }
    }

    /** What lies beyond the vector's end stays 0. */
    private void cut(double[] vector, double[][] into) {
        for (int start = 0; start < vector.length; start += length) {
            System.arraycopy(vector, start, into[start / length], 0, Math.min(length, vector.length - start));
        }
    }

    public Worker newWorker() {
        return new Worker();
    }

    /** One thread's room. */
    public final class Worker {
        private final double[][] pieces = new double[chunkCount][length];
        private final double[] sums = new double[length];
        private final double[] ones = Vectors.ones(length);

        /** The product of each column with a vector. */
        public void dots(double[] vector, double[] products) {
            cut(vector, pieces);
            for (int column = 0; column < chunks.length; column++) {
                Arrays.fill(sums, 0);
                for (int chunk = 0; chunk < chunkCount; chunk += AT_ONCE) {
                    addProducts(sums, chunks[column], pieces, chunk);
                }
                products[column] = Vectors.dot(sums, ones);
            }
        }
    }

    private static void addProducts(double[] sums, double[][] left, double[][] right, int first) {
        double[] a = left[first];
        double[] b = left[first + 1];
        double[] x = right[first];
        double[] y = right[first + 1];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i] * x[i] + b[i] * y[i];
        }
    }
}
