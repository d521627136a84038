package org.redraw.engine.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.Ordering;
import org.redraw.engine.math.SkewedNormal;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.model.ModelMatrix;

/**
 * Subjects that were measured several times, wherever their rows stand. Such rows share the value of a predictor, or of
 * all, and their residuals are alike.
 */
final class RepeatedPredictors {
    /** Fewer repeated values are rather the levels of a treatment. */
    private static final int FEWEST_SUBJECTS = 8;

    private static final double FALSE_ALARMS = 0.005;

    /** A smaller share added to the variance makes a standard error a tenth too small at most. */
    private static final double HARMLESS = 0.2;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The rows that share a value, for each value that has several. */
    private record Suspect(String shared, List<int[]> subjects) {}

    private final LinearModel model;
    private final List<Suspect> suspects = new ArrayList<>();

    RepeatedPredictors(LinearModel model) {
        this.model = model;
        ModelMatrix design = model.design();
        int columns = design.names().size();
        double critical = FALSE_ALARMS / columns;
        double[] residuals = model.residuals().clone();
        Vectors.scale(residuals, 1 / model.sigma());
        long[] hashes = new long[model.size()];
        for (int column = 0; column < columns; column++) {
            double[] values = design.column(column);
            Arrays.setAll(
                    hashes,
                    row -> Long.rotateLeft(hashes[row] + Double.doubleToLongBits(values[row] + 0.0), 29) * MIXER);
            if (Arrays.stream(values).anyMatch(value -> value != 0 && value != 1)) {
                consider("the same '" + design.names().get(column) + "'", values, residuals, critical);
            }
        }
        double[] patterns =
                Arrays.stream(hashes).mapToDouble(hash -> (double) hash).toArray();
        consider("the same predictors", patterns, residuals, critical);
    }

    private void consider(String shared, double[] values, double[] residuals, double critical) {
        Ordering order = new Ordering(values, 0, values.length);
        List<int[]> subjects = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= values.length; end++) {
            if (end == values.length || order.sorted()[end] != order.sorted()[start]) {
                if (end - start > 1) {
                    subjects.add(IntStream.range(start, end).map(order::row).toArray());
                }
                start = end;
            }
        }
        if (subjects.size() >= FEWEST_SUBJECTS && chanceOfLikeness(subjects, residuals) < critical) {
            suspects.add(new Suspect(shared, subjects));
        }
    }

    /** Compares the products within subjects with what random signs would give, which allows for unequal variances. */
    private double chanceOfLikeness(List<int[]> subjects, double[] residuals) {
        double sum = 0;
        double variance = 0;
        double third = 0;
        for (int[] rows : subjects) {
            double[] own = Vectors.pick(residuals, rows);
            sum += (products(own) + Vectors.dot(own, own) * pushApart(rows)) / rows.length;
            Vectors.multiply(own, own, own);
            double part = 2 * Math.max(0, products(own)) / rows.length / rows.length;
            variance += part;
            // A large subject's part is a multiple of a chi-square on one degree of freedom.
            third += Math.pow(2 * part, 1.5);
        }
        return SkewedNormal.upperTail(sum / Math.sqrt(variance), third / Math.pow(variance, 1.5));
    }

    /** Fitting makes the products of independent rows negative on average, by this multiple of their squares. */
    private double pushApart(int[] rows) {
        double[] total = new double[model.rank()];
        double leverage = 0;
        for (int row : rows) {
            Vectors.add(total, 1, model.basis(row));
            leverage += Vectors.dot(model.basis(row), model.basis(row));
        }
        return (Vectors.dot(total, total) - leverage) / Math.max(1, rows.length - leverage);
    }

    /** The sum over all ordered pairs of different values. */
    private static double products(double[] values) {
        return Math.pow(Arrays.stream(values).sum(), 2) - Vectors.dot(values, values);
    }

    /** What the rows share whose likeness adds to the variance of the sum of these parts, if any do. */
    Optional<String> harming(double[] parts) {
        return suspects.stream()
                .filter(suspect -> suspect.subjects().stream()
                                .mapToDouble(rows -> products(Vectors.pick(parts, rows)))
                                .sum()
                        > HARMLESS * Vectors.dot(parts, parts))
                .map(Suspect::shared)
                .findFirst();
    }
}
