package org.redraw.engine.rank;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.statistic.Values;

/**
 * The correlation between the response and its least-squares fit on a cubic spline of the column: the root of R². The
 * knots are those of the data in every resample.
 */
final class GeneralizedCorrelation implements Measure {
    /** A spline of which the others leave less than this share is no new term. */
    private static final double DEPENDENT = 1e-12;

    /** The normal equations keep about half of the digits. */
    private static final double TOLERANCE = 1e-8;

    private final double[] response;
    private final SplineBasis basis;
    private final int terms;
    private final double[][] products;
    private final double[] withResponse;
    private final double[] squares;
    private final int[] order;

    GeneralizedCorrelation(Values values, int knots) {
        Distribution sorted = new Distribution(values.x());
        if (sorted.isConstant()) {
            throw undefined();
        }
        this.response = values.y();
        this.basis = new SplineBasis(values.x(), sorted, knots);
        this.terms = basis.terms();
        this.products = new double[terms][terms];
        this.withResponse = new double[terms];
        this.squares = new double[terms];
        this.order = new int[terms];
    }

    private static UndefinedException undefined() {
        return new UndefinedException(
                "The generalized correlation is undefined: it needs values that differ in both columns.");
    }

    @Override
    public Observed summarize(Notes notes) {
        double estimate = evaluate(IntStream.range(0, response.length).toArray(), response.length);
        if (Double.isNaN(estimate)) {
            throw undefined();
        }
        return new Observed(estimate, TOLERANCE, OptionalDouble.empty());
    }

    @Override
    public double of(DrawnRows resample) {
        return evaluate(resample.rows(), resample.size());
    }

    private double evaluate(int[] rows, int size) {
        double origin = response[rows[0]];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += response[rows[i]] - origin;
        }
        for (double[] line : products) {
            Arrays.fill(line, 0);
        }
        Arrays.fill(withResponse, 0);
        double total = 0;
        for (int i = 0; i < size; i++) {
            double deviation = response[rows[i]] - origin - sum / size;
            total += deviation * deviation;
            add(rows[i], deviation);
        }
        return total > 0 && Double.isFinite(total) ? Math.sqrt(Math.min(1, explained() / total)) : Double.NaN;
    }

    private void add(int row, double deviation) {
        int first = basis.firstTerm(row);
        for (int i = 0; i < SplineBasis.ORDER; i++) {
            double height = basis.height(row, i);
            double[] line = products[first + i];
            withResponse[first + i] += height * deviation;
            for (int k = 0; k < SplineBasis.ORDER; k++) {
                line[first + k] += height * basis.height(row, k);
            }
        }
    }

    /** Eliminates the most independent spline first, because resamples with few distinct rows are often singular. */
    private double explained() {
        for (int term = 0; term < terms; term++) {
            squares[term] = products[term][term];
            order[term] = term;
        }
        double explained = 0;
        for (int step = 0; step < terms && bringPivotTo(step); step++) {
            int pivot = order[step];
            double[] pivotLine = products[pivot];
            double inverse = 1 / pivotLine[pivot];
            explained += withResponse[pivot] * inverse * withResponse[pivot];
            for (int i = step + 1; i < terms; i++) {
                double[] line = products[order[i]];
                double factor = line[pivot] * inverse;
                withResponse[order[i]] -= factor * withResponse[pivot];
                for (int k = step + 1; k < terms; k++) {
                    line[order[k]] -= factor * pivotLine[order[k]];
                }
            }
        }
        return explained;
    }

    private boolean bringPivotTo(int step) {
        double best = DEPENDENT;
        for (int i = step; i < terms; i++) {
            int term = order[i];
            if (products[term][term] > best * squares[term]) {
                best = products[term][term] / squares[term];
                order[i] = order[step];
                order[step] = term;
            }
        }
        return best > DEPENDENT;
    }
}
