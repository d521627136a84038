package org.redraw.engine.residualpermutation;

import org.jspecify.annotations.Nullable;
import org.redraw.engine.model.ChunkedColumns;
import org.redraw.engine.run.Runner;

/**
 * The two sums that McCullagh's test needs of each map, for several terms: the mapped residuals and the term's own mapped
 * column, each times that column. Drawing a map costs as much as a few terms' sums, so the terms share it, and a column
 * serves a batch of maps while it is in the cache.
 */
final class MappedSums {
    private static final int SIDE_BY_SIDE = 4;
    private static final int BATCH = 16;

    /** The maps of a batch have at most so many entries, and it has four maps at least. */
    private static final int BATCH_ENTRIES = 1 << 22;

    private final RowMaps maps;
    private final double[] residuals;
    private final double[][] columns;
    private final ChunkedColumns chunked;
    private final int batch;
    private final double[][] levels;
    private final double[][] slopes;
    private final boolean[] known;

    MappedSums(RowMaps maps, double[] residuals, double[][] columns) {
        this.maps = maps;
        this.residuals = residuals;
        this.columns = columns;
        this.chunked = new ChunkedColumns(columns, residuals.length);
        this.batch = Integer.highestOneBit(Math.max(SIDE_BY_SIDE, Math.min(BATCH, BATCH_ENTRIES / residuals.length)));
        this.known = new boolean[(maps.count() - 1) / batch + 1];
        this.levels = new double[columns.length][known.length * batch];
        this.slopes = new double[columns.length][known.length * batch];
    }

    /** Such that a thread gets whole batches. */
    long cost() {
        return known[0]
                ? 1
                : Math.min(Runner.costOfBatches(batch), Long.highestOneBit((long) residuals.length * columns.length));
    }

    /** One thread's means to write a term's sums, times a factor. */
    Runner.Worker newWorker(int term, double factor, double[] ownLevels, double[] ownSlopes, Runnable checkCancelled) {
        return new Runner.Worker() {
            private @Nullable Room room;

            @Override
            public void compute(int replicate) {
                if (!known[replicate / batch]) {
                    room = room == null ? new Room() : room;
                    room.fill(replicate / batch * batch, checkCancelled);
                    known[replicate / batch] = true;
                }
                ownLevels[replicate] = factor * levels[term][replicate];
                ownSlopes[replicate] = factor * slopes[term][replicate];
            }
        };
    }

    private final class Room {
        private final int[][] drawn = new int[batch][residuals.length];
        private final double[] mapped = new double[residuals.length];
        private final double[] products = new double[columns.length];
        private final ChunkedColumns.Worker multiplier = chunked.newWorker();

        void fill(int first, Runnable checkCancelled) {
            for (int each = 0; each < batch; each++) {
                checkCancelled.run();
                maps.fill(first + each, drawn[each]);
                RowMaps.apply(drawn[each], residuals, mapped);
                multiplier.dots(mapped, products);
                for (int term = 0; term < columns.length; term++) {
                    levels[term][first + each] = products[term];
                }
            }
            for (int term = 0; term < columns.length; term++) {
                checkCancelled.run();
                for (int each = 0; each < batch; each += SIDE_BY_SIDE) {
                    addSlopes(columns[term], each, slopes[term], first + each);
                }
            }
        }

        private void addSlopes(double[] column, int from, double[] sums, int at) {
            int[] first = drawn[from];
            int[] second = drawn[from + 1];
            int[] third = drawn[from + 2];
            int[] fourth = drawn[from + 3];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int row = 0; row < column.length; row++) {
                double own = column[row];
                a += column[first[row]] * own;
                b += column[second[row]] * own;
                c += column[third[row]] * own;
                d += column[fourth[row]] * own;
            }
            sums[at] = a;
            sums[at + 1] = b;
            sums[at + 2] = c;
            sums[at + 3] = d;
        }
    }
}
