package org.redraw.engine.permutation;

import java.util.Arrays;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.scheme.Deal;
import org.redraw.engine.scheme.Deals;
import org.redraw.engine.statistic.Values;

/**
 * Pearson's chi-square of a cross table. With strata, the expected counts are those of each stratum, added up. An instance
 * belongs to one thread.
 */
final class LabelTable {
    /** Each trial goes through all cells of all strata. */
    private static final int MOST_CELLS = 1_000_000;

    private final int height;
    private final int width;
    private final double[] counts;
    private final double[] expected;

    // By stratum.
    private final double[][] rowTotals;
    private final double[][] columnTotals;

    private LabelTable(int strata, int height, int width) {
        if ((double) strata * height * width > MOST_CELLS) {
            throw new UndefinedException("A cross table of " + height + " by " + width + " labels"
                    + (strata > 1 ? " in " + strata + " strata" : "")
                    + " has too many cells. Merge labels, or test a statistic of numbers.");
        }
        this.height = height;
        this.width = width;
        this.counts = new double[height * width];
        this.expected = new double[counts.length];
        this.rowTotals = new double[strata][height];
        this.columnTotals = new double[strata][width];
    }

    private static int[] codes(double[] column) {
        return Arrays.stream(column).mapToInt(code -> (int) code).toArray();
    }

    private static int labels(int[] codes) {
        return Arrays.stream(codes).max().orElseThrow() + 1;
    }

    /** Of the samples against the column, or else of the two columns. */
    static TestStatistic of(Values values, StrataLevels levels) {
        boolean ofSamples = values.samples() > 1;
        int[] fixed = ofSamples ? values.sampleOfRows() : codes(values.x());
        int[] moved = codes(ofSamples ? values.x() : values.y());
        int[] strata = levels.strata();
        LabelTable table = new LabelTable(levels.count(), labels(fixed), labels(moved));
        return new TestStatistic() {
            @Override
            public double evaluate(int[] order) {
                table.clear();
                for (int row = 0; row < order.length; row++) {
                    table.add(strata[row], fixed[row], moved[order[row]], 1);
                }
                return table.chiSquare();
            }

            @Override
            public double tolerance(int[] order) {
                return table.tolerance(evaluate(order));
            }

            @Override
            public double centre() {
                return 0;
            }
        };
    }

    /** Of the hands against the labels that they are dealt. */
    static DealtStatistic of(Deals deals, Values values, PermutationDesign.Kind kind) {
        Values pool = deals.pool(values);
        int[] moved = codes(kind == PermutationDesign.Kind.LABELS ? pool.x() : pool.y());
        LabelTable table = new LabelTable(deals.strata(), deals.hands(), labels(moved));
        return new DealtStatistic() {
            @Override
            public double evaluate(Deal deal) {
                table.clear();
                for (int entry = 0; entry < deal.size(); entry++) {
                    int unit = deal.unit(entry);
                    for (int place = deals.start(unit); place < deals.start(unit + 1); place++) {
                        table.add(
                                deals.stratum(unit),
                                deal.hand(entry),
                                moved[place],
                                deal.copies(entry) * deals.weight(place));
                    }
                }
                return table.chiSquare();
            }

            @Override
            public ObservedValue observed() {
                double value = evaluate(deals.observed());
                return new ObservedValue(value, table.tolerance(value), 0);
            }
        };
    }

    /** The labels of the table's shorter side. */
    static int fewerLabels(Values values) {
        return Math.min(labels(codes(values.x())), values.samples() > 1 ? values.samples() : labels(codes(values.y())));
    }

    /** The labels of the column that has more. */
    static int mostLabels(Values values) {
        return Math.max(labels(codes(values.x())), values.samples() > 1 ? 0 : labels(codes(values.y())));
    }

    private void clear() {
        Arrays.fill(counts, 0);
        for (int stratum = 0; stratum < rowTotals.length; stratum++) {
            Arrays.fill(rowTotals[stratum], 0);
            Arrays.fill(columnTotals[stratum], 0);
        }
    }

    private void add(int stratum, int row, int column, double count) {
        counts[row * width + column] += count;
        rowTotals[stratum][row] += count;
        columnTotals[stratum][column] += count;
    }

    private double chiSquare() {
        Arrays.fill(expected, 0);
        for (int stratum = 0; stratum < rowTotals.length; stratum++) {
            double total = Arrays.stream(rowTotals[stratum]).sum();
            for (int row = 0; row < height; row++) {
                double share = rowTotals[stratum][row] / total;
                for (int column = 0; column < width; column++) {
                    expected[row * width + column] += share * columnTotals[stratum][column];
                }
            }
        }
        double sum = 0;
        for (int cell = 0; cell < counts.length; cell++) {
            double gap = counts[cell] - expected[cell];
            sum += expected[cell] > 0 ? gap * gap / expected[cell] : 0;
        }
        return height < 2 || width < 2 ? Double.NaN : sum;
    }

    /** Each gap is rounded like the count that it is taken from. */
    private double tolerance(double value) {
        double error = 4 * FloatingPoint.EPSILON * (counts.length + rowTotals.length);
        return error * (1 + value + Math.sqrt(value * Arrays.stream(counts).sum()));
    }
}
