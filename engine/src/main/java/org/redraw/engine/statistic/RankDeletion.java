package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.Vectors;

/**
 * Spearman's correlation without one row. Deleting row k moves each centred rank by half the sign of its difference from
 * k's, so the new sums need only sums of such signs, which one sweep gives for all rows.
 */
final class RankDeletion implements Deletion {
    private final int from;
    private final double[] changes;

    /** Takes the mid-ranks of the rows of a slice. */
    RankDeletion(Slice ranks) {
        this.from = ranks.from;
        this.changes = new double[ranks.size()];
        Axis x = new Axis(Arrays.copyOfRange(ranks.x, from, ranks.to));
        Axis y = new Axis(Arrays.copyOfRange(ranks.y, from, ranks.to));
        double[] squaresX = x.squaresWithout();
        double[] squaresY = y.squaresWithout();
        double[] pullX = y.signedSums(x.centred);
        double[] pullY = x.signedSums(y.centred);
        double[] lostPairs = new double[ranks.to];
        new Concordance(ranks).deletionChanges(Vectors.ones(ranks.to), lostPairs);
        double products = dot(x.centred, y.centred);
        double whole = products / Math.sqrt(dot(x.centred, x.centred) * dot(y.centred, y.centred));
        Arrays.setAll(changes, row -> {
            double left = products
                    - x.centred[row] * y.centred[row]
                    - (pullX[row] + pullY[row]) / 2
                    - lostPairs[from + row] / 4;
            return left / Math.sqrt(squaresX[row] * squaresY[row]) - whole;
        });
    }

    @Override
    public double change(int[] rows) {
        return rows.length == 1 ? changes[rows[0] - from] : Double.NaN;
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(row -> first[row] * second[row])
                .sum();
    }

    /** One column's ranks. The rows that tie with a row have the places from {@code below} up to {@code above}. */
    private static final class Axis {
        final double[] centred;
        final Ordering order;
        final int[] below;
        final int[] above;

        Axis(double[] ranks) {
            int size = ranks.length;
            this.centred =
                    Arrays.stream(ranks).map(rank -> rank - (size + 1) / 2.0).toArray();
            this.order = new Ordering(ranks, 0, size);
            this.below = new int[size];
            this.above = new int[size];
            int start = 0;
            for (int place = 0; place < size; place++) {
                int row = order.row(place);
                start = ranks[row] == ranks[order.row(start)] ? start : place;
                below[row] = start;
                above[row] = (int) (2 * ranks[row] - 1 - start);
            }
        }

        /** For each row, the sum of the values of the rows above it less that of the rows below it. They add up to 0. */
        double[] signedSums(double[] values) {
            double[] running = new double[values.length + 1];
            for (int place = 0; place < values.length; place++) {
                running[place + 1] = running[place] + values[order.row(place)];
            }
            return IntStream.range(0, values.length)
                    .mapToDouble(row -> -running[above[row]] - running[below[row]])
                    .toArray();
        }

        /** For each row, the sum of the squared centred ranks that are left without it. */
        double[] squaresWithout() {
            double squares = dot(centred, centred);
            double[] left = signedSums(centred);
            Arrays.setAll(
                    left,
                    row -> squares
                            - centred[row] * centred[row]
                            - left[row]
                            + (left.length - above[row] + below[row]) / 4.0);
            return left;
        }
    }
}
