package org.redraw.engine.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redraw.engine.testing.Runs.number;
import static org.redraw.engine.testing.Runs.text;
import static org.redraw.engine.testing.Tables.example;
import static org.redraw.engine.testing.Tables.numbers;
import static org.redraw.engine.testing.Tables.table;
import static org.redraw.engine.testing.Tables.texts;
import static org.redraw.engine.testing.Tables.values;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.redraw.engine.Result;
import org.redraw.engine.table.Table;

/** Data and textbook formulas for the tests of the regression analyses. */
public final class Regressions {
    public static final Table CARS = example("cars");
    public static final double[] WU_X = {1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10};
    public static final double[] WU_Y = {3.1, 5.4, 5.2, 7.6, 7.1, 8.9, 7.4, 8.3, 5.1, 4.4, -0.9, -9.2};
    public static final String PEAK = "response=y functions=-b1/(2*b2) ";

    private Regressions() {}

    /** Wu's quadratic design. */
    public static Table wu(double... y) {
        return table(
                numbers("x", WU_X),
                numbers("x2", Arrays.stream(WU_X).map(x -> x * x).toArray()),
                numbers("y", y));
    }

    /** The factor a, a, a, a, b. */
    public static Table rareLevel() {
        return table(texts("g", "a", "a", "a", "a", "b"), numbers("y", 1, 2, 4, 9, 3));
    }

    /** The first summary row of a term with this interval. */
    public static int rowOf(Result result, String term, String interval) {
        return IntStream.range(0, result.summary().rowCount())
                .filter(row -> text(result, "Term", row).equals(term)
                        && text(result, "Interval", row).equals(interval))
                .findFirst()
                .orElseThrow();
    }

    public static double[] ends(Result result, int row) {
        return values(number(result, "Lower", row), number(result, "Upper", row));
    }

    /** A column of the Replicates table, for one term. */
    public static double[] replicatesOf(Result result, String term, String column) {
        Table table = result.replicates();
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column("Term").text(row).equals(term))
                .mapToDouble(table.column(column)::number)
                .toArray();
    }

    /** (X'X)⁻¹X' from the normal equations. */
    public static RealMatrix estimator(double[]... columns) {
        RealMatrix transposed = MatrixUtils.createRealMatrix(columns);
        return new LUDecomposition(transposed.multiply(transposed.transpose()))
                .getSolver()
                .solve(transposed);
    }

    public static double[] residualsOn(double[] y, double[]... columns) {
        if (columns.length == 0) {
            return y.clone();
        }
        double[] fitted = MatrixUtils.createRealMatrix(columns)
                .preMultiply(estimator(columns).operate(y));
        return combination(y, -1, fitted);
    }

    public static double[] combination(double[] first, double factor, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(row -> first[row] + factor * second[row])
                .toArray();
    }

    public static double[] constantColumn(int size) {
        return DoubleStream.generate(() -> 1).limit(size).toArray();
    }

    /** Twice the smaller tail of a complete enumeration; ties are extreme, and NaN is left out. */
    public static double doubledTail(double[] all, double observed) {
        long below = Arrays.stream(all).filter(each -> each <= observed + 1e-9).count();
        long above = Arrays.stream(all).filter(each -> each >= observed - 1e-9).count();
        return Math.min(
                1,
                2.0
                        * Math.min(below, above)
                        / Arrays.stream(all).filter(each -> !Double.isNaN(each)).count());
    }

    /** Asserts that a test accepts just inside an interval's ends, and nowhere on a grid outside them. */
    public static void assertInverts(double[] ends, double alpha, DoubleUnaryOperator pValue) {
        double width = ends[1] - ends[0];
        assertThat(width).isFinite().isPositive();
        assertThat(pValue.applyAsDouble(ends[0] + 1e-6 * width)).isGreaterThan(alpha);
        assertThat(pValue.applyAsDouble(ends[1] - 1e-6 * width)).isGreaterThan(alpha);
        for (int step = 0; step < 40; step++) {
            double beyond = (1e-6 + step * step / 800.0) * width;
            assertThat(pValue.applyAsDouble(ends[0] - beyond)).isLessThanOrEqualTo(alpha);
            assertThat(pValue.applyAsDouble(ends[1] + beyond)).isLessThanOrEqualTo(alpha);
        }
    }
}
