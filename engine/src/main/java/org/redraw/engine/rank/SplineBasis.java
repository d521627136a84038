package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;

/** The cubic B-splines of a column, with inner knots at its quantiles. At most four are not 0 in any row. */
final class SplineBasis {
    static final int ORDER = 4;

    private final int terms;
    private final int[] firstTerms;
    private final double[] heights;

    /** The column has to hold values that differ. Knots that coincide count once. */
    SplineBasis(double[] column, Distribution sorted, int innerKnots) {
        double[] inner = IntStream.rangeClosed(1, innerKnots)
                .mapToDouble(knot -> sorted.quantile(knot / (innerKnots + 1.0)))
                .filter(knot -> knot > sorted.min() && knot < sorted.max())
                .distinct()
                .toArray();
        this.terms = terms(inner.length);
        double[] knots = new double[terms + ORDER];
        Arrays.fill(knots, 0, ORDER, sorted.min());
        System.arraycopy(inner, 0, knots, ORDER, inner.length);
        Arrays.fill(knots, terms, knots.length, sorted.max());
        this.firstTerms = new int[column.length];
        this.heights = new double[ORDER * column.length];
        for (int row = 0; row < column.length; row++) {
            while (firstTerms[row] < inner.length && column[row] >= inner[firstTerms[row]]) {
                firstTerms[row]++;
            }
            evaluate(knots, column[row], row);
        }
    }

    /** The splines of a basis with this many inner knots; they add up to 1, so the intercept is among them. */
    static int terms(int innerKnots) {
        return innerKnots + ORDER;
    }

    /** The recursion of Cox and de Boor. */
    private void evaluate(double[] knots, double x, int row) {
        int span = firstTerms[row] + ORDER - 1;
        int at = ORDER * row;
        heights[at] = 1;
        for (int degree = 1; degree < ORDER; degree++) {
            double carried = 0;
            for (int i = 0; i < degree; i++) {
                double left = knots[span + i + 1 - degree];
                double right = knots[span + i + 1];
                double height = heights[at + i];
                heights[at + i] = carried + height * ((right - x) / (right - left));
                carried = height * ((x - left) / (right - left));
            }
            heights[at + degree] = carried;
        }
    }

    int terms() {
        return terms;
    }

    int firstTerm(int row) {
        return firstTerms[row];
    }

    /** The height in a row of the spline {@code firstTerm(row) + offset}. */
    double height(int row, int offset) {
        return heights[ORDER * row + offset];
    }
}
