package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.stream.Stream;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.CrossProducts;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Lanes;
import org.redraw.engine.model.Refit;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Runner;

/**
 * The pairs bootstrap of many rows. A table of all their cross products would fall out of the cache, so those of a block of
 * rows are formed, serve a batch of replicates, and make way for the next block's.
 */
final class PairBatches extends PairDraws {
    private static final int FEWEST_ROWS = 512;
    private static final int MOST_COEFFICIENTS = 48;
    private static final int LARGEST_BATCH = 128;
    private static final int SMALLEST_BATCH = 8;

    /** A batch holds a byte for each replicate and row, up to so many. */
    private static final int BATCH_BYTES = 1 << 25;

    /** A block's cross products are about so many numbers, which the first cache holds. */
    private static final int BLOCK_NUMBERS = 4000;

    private static final int SMALLEST_BLOCK = 16;
    private static final int LARGEST_BLOCK = 256;

    private final int batch;
    private final int block;

    PairBatches(GroupFit fit) {
        super(fit);
        this.batch =
                Integer.highestOneBit(Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, BATCH_BYTES / model.size())));
        this.block = Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, BLOCK_NUMBERS / length));
    }

    static boolean suits(GroupFit fit) {
        return fit.units().areRows()
                && !fit.units().haveCopies()
                && fit.model().effects().isEmpty()
                && fit.model().size() >= FEWEST_ROWS
                && fit.model().rank() <= MOST_COEFFICIENTS;
    }

    @Override
    public long cost() {
        return Runner.costOfBatches(batch);
    }

    @Override
    public CoefficientDraw newReplicate() {
        return new Batch();
    }

    private final class Batch implements CoefficientDraw {
        private final RandomStream stream = fit.stream();
        private final Refit[] refits = Stream.generate(fit::refit).limit(batch).toArray(Refit[]::new);

        /** No row is drawn 128 times: the chance of that is below 10 to the -200. */
        private final byte[][] counts = new byte[batch][model.size()];

        private final double[] drawnCounts = new double[model.size()];
        private final double[][] sums = new double[batch][length];
        private final double[][] spreads = new double[batch][length - model.rank()];
        private final double[][] table = new double[block][length];
        private final double[][] basis = new double[Lanes.padded(model.rank())][block];
        private final double[] negated = new double[basis.length];
        private final double[] weights = new double[block];
        private final double[] residuals = new double[block];
        private final int[] drawn = new int[block];
        private final double[] sensitivity = new double[model.rank()];
        private int first = -1;
        private int size;
        private int lane;
        private boolean hasSpreads;

        @Override
        public double[] draw(int replicate) {
            lane = replicate % batch;
            if (replicate - lane != first) {
                first = replicate - lane;
                size = Math.min(batch, count() - first);
                fitAll();
            }
            return refits[lane].change();
        }

        private void fitAll() {
            for (int each = 0; each < size; each++) {
                scheme.count(stream.generator(first + each), drawnCounts);
                byte[] own = counts[each];
                for (int row = 0; row < own.length; row++) {
                    own[row] = (byte) drawnCounts[row];
                }
                Arrays.fill(drawnCounts, 0);
            }
            hasSpreads = false;
            addUp(sums);
            for (int each = 0; each < size; each++) {
                byte[] own = counts[each];
                if (!refits[each].solve(sums[each])) {
                    refits[each].decompose(row -> own[row]);
                }
            }
        }

        /** Each replicate's cross products; once it is fitted, times the squared residuals. */
        private void addUp(double[][] totals) {
            Arrays.stream(totals).forEach(each -> Arrays.fill(each, 0));
            for (int start = 0; start < model.size(); start += block) {
                fit.runner().checkCancelled();
                int rows = Math.min(block, model.size() - start);
                tabulate(start, rows);
                for (int each = 0; each < size; each++) {
                    int distinct = list(counts[each], start, rows);
                    if (hasSpreads) {
                        weighByResiduals(refits[each].coordinates(), start, rows);
                    }
                    Vectors.addPicked(totals[each], weights, table, drawn, distinct);
                }
            }
        }

        private void tabulate(int start, int rows) {
            for (int row = 0; row < rows; row++) {
                Arrays.fill(table[row], 0);
                CrossProducts.addRow(table[row], model, start + row, 1);
            }
            for (int axis = 0; axis < model.rank(); axis++) {
                System.arraycopy(model.basisColumns()[axis], start, basis[axis], 0, rows);
            }
        }

        private int list(byte[] own, int start, int rows) {
            int distinct = 0;
            for (int row = 0; row < rows; row++) {
                int count = own[start + row];
                weights[row] = count;
                drawn[distinct] = row;
                distinct += -count >>> (Integer.SIZE - 1);
            }
            return distinct;
        }

        private void weighByResiduals(double[] coordinates, int start, int rows) {
            System.arraycopy(model.residuals(), start, residuals, 0, rows);
            for (int axis = 0; axis < coordinates.length; axis++) {
                negated[axis] = -coordinates[axis];
            }
            for (int axis = 0; axis < negated.length; axis += Lanes.AT_ONCE) {
                Lanes.add(residuals, negated, axis, basis, axis);
            }
            for (int row = 0; row < weights.length; row++) {
                weights[row] *= residuals[row] * residuals[row];
            }
        }

        @Override
        public boolean determines(Estimand target) {
            return target.isDeterminedBy(refits[lane]);
        }

        @Override
        public double standardError(double[] gradient) {
            if (!hasSpreads) {
                hasSpreads = true;
                addUp(spreads);
            }
            refits[lane].sensitivity(gradient, sensitivity);
            return Math.sqrt(Math.max(0, CrossProducts.quadraticForm(spreads[lane], sensitivity)));
        }
    }
}
