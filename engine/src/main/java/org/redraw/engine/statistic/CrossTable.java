package org.redraw.engine.statistic;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;

/** Pearson's chi-square of two columns of codes, or Cramér's V. Only cells that hold a row are kept. */
final class CrossTable implements Estimator {
    /** Each deletion takes a pass over the cells, which is no shortcut once they are many. */
    private static final int MOST_CELLS_TO_DELETE = 2000;

    enum Kind {
        CHI_SQUARE,
        CRAMERS_V
    }

    private final Slice data;
    private final Kind kind;
    private final DenseRanks across;
    private final DenseRanks down;
    private final double[] keys;
    private final DenseRanks cells;

    /** A row of each cell. */
    private int[] examples = {};

    private double[] counts = {};

    CrossTable(Slice data, Kind kind) {
        this.data = data;
        this.kind = kind;
        this.across = new DenseRanks(data.x, data.from, data.to);
        this.down = new DenseRanks(data.y, data.from, data.to);
        this.keys = new double[data.to];
        fillKeys();
        this.cells = new DenseRanks(keys, data.from, data.to);
        findExamples();
    }

    /** The first column against the samples. */
    static CrossTable ofSamples(Values values, Kind kind) {
        double[] samples = Arrays.stream(values.sampleOfRows()).asDoubleStream().toArray();
        return new CrossTable(new Slice(values.x(), samples, 0, values.size()), kind);
    }

    @Override
    public void reload() {
        across.reload();
        down.reload();
        fillKeys();
        cells.reload();
        findExamples();
    }

    private void fillKeys() {
        for (int row = data.from; row < data.to; row++) {
            keys[row] = (double) across.ranks[row] * down.count + down.ranks[row];
        }
    }

    private void findExamples() {
        examples = new int[cells.count];
        counts = new double[cells.count];
        for (int row = data.from; row < data.to; row++) {
            examples[cells.ranks[row]] = row;
        }
    }

    @Override
    public double evaluate(double[] weights) {
        Arrays.fill(counts, 0);
        for (int row = data.from; row < data.to; row++) {
            counts[cells.ranks[row]] += weights[row];
        }
        return value(counts);
    }

    private double value(double[] table) {
        double[] marginX = margin(table, across);
        double[] marginY = margin(table, down);
        double sum = 0;
        double total = 0;
        for (int cell = 0; cell < table.length; cell++) {
            if (table[cell] > 0) {
                sum += table[cell]
                        / marginX[across.ranks[examples[cell]]]
                        * (table[cell] / marginY[down.ranks[examples[cell]]]);
                total += table[cell];
            }
        }
        int fewer = Math.min(held(marginX), held(marginY)) - 1;
        double phiSquared = FloatingPoint.snap(sum - 1, 0, rounding());
        return fewer < 1
                ? Double.NaN
                : kind == Kind.CHI_SQUARE ? total * phiSquared : Math.min(1, Math.sqrt(phiSquared / fewer));
    }

    private double[] margin(double[] table, DenseRanks labels) {
        double[] margin = new double[labels.count];
        for (int cell = 0; cell < table.length; cell++) {
            margin[labels.ranks[examples[cell]]] += table[cell];
        }
        return margin;
    }

    private static int held(double[] margin) {
        int held = 0;
        for (double count : margin) {
            held += count > 0 ? 1 : 0;
        }
        return held;
    }

    /** Of chi-square over the number of rows. */
    private double rounding() {
        return 4 * FloatingPoint.EPSILON * (counts.length + 4);
    }

    @Override
    public double roundingError(double[] weights) {
        double value = evaluate(weights);
        return kind == Kind.CHI_SQUARE
                ? rounding() * (Arrays.stream(counts).sum() + value)
                : rounding() / Math.max(value, Math.sqrt(rounding()));
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        if (counts.length > MOST_CELLS_TO_DELETE) {
            return false;
        }
        double value = evaluate(weights);
        double[] ofCells = new double[counts.length];
        Arrays.setAll(ofCells, cell -> {
            double[] left = counts.clone();
            left[cell] = Math.max(0, left[cell] - 1);
            return value(left) - value;
        });
        for (int row = data.from; row < data.to; row++) {
            changes[row] = ofCells[cells.ranks[row]];
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] weights) {
        double value = evaluate(weights);
        return rows -> {
            if (counts.length > MOST_CELLS_TO_DELETE) {
                return Double.NaN;
            }
            double[] left = counts.clone();
            for (int row : rows) {
                int cell = cells.ranks[row];
                left[cell] = FloatingPoint.snap(left[cell] - weights[row], 0, 1e-12 * counts[cell]);
            }
            return value(left) - value;
        };
    }
}
