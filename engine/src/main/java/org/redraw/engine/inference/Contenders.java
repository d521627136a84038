package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.redraw.engine.math.Normal;
import org.redraw.engine.math.StudentT;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Runner;

/** Estimates that are compared pair by pair, in falling order: which gaps are beyond chance at a critical value. */
public final class Contenders {
    /** With more, Student's quantiles hardly change. */
    private static final double MOST_DEGREES = 5000;

    /** Keeps the correlations of equal columns positive definite. */
    private static final double SHRINKAGE = 1 - 1e-9;

    /** A squared error below this share of the squared gap is rounding. */
    private static final double ROUNDING = 1e-20;

    private final List<Leeway> leeways;
    private final double[] tolerances;
    private final Leeway pooled;
    private final Optional<Shared> shared;
    private final double[][] correlations;

    /**
     * What estimates from the same rows have in common.
     *
     * @param parts for each estimate, its errors in the same rows or resamples
     * @param paired if these are the parts of means, how many rows each stands for; their differences then have a
     *     spread and a skew of their own
     * @param events whether those means are of zeros and ones
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Shared(List<double[]> parts, Optional<double[]> paired, double rows, boolean events) {}

    /** The tolerances are how far rounding can move each estimate. Without anything shared they are independent. */
    public Contenders(List<Leeway> leeways, double[] tolerances, Optional<Shared> shared) {
        this.leeways = leeways;
        this.tolerances = tolerances;
        this.pooled = Leeway.pooled(leeways);
        this.shared = shared;
        this.correlations = shared.map(Contenders::correlations).orElse(new double[0][]);
    }

    private static double[][] correlations(Shared shared) {
        List<double[]> units = shared.parts().stream()
                .map(parts -> {
                    double[] scaled = parts.clone();
                    shared.paired()
                            .ifPresent(copies -> Arrays.setAll(scaled, row -> parts[row] * Math.sqrt(copies[row])));
                    double length = Vectors.length(scaled);
                    Arrays.setAll(scaled, row -> length > 0 ? scaled[row] / length : 0);
                    return scaled;
                })
                .toList();
        double[][] matrix = new double[units.size()][units.size()];
        for (int first = 0; first < matrix.length; first++) {
            matrix[first][first] = 1;
            for (int second = 0; second < first; second++) {
                matrix[first][second] = SHRINKAGE * Vectors.dot(units.get(first), units.get(second));
                matrix[second][first] = matrix[first][second];
            }
        }
        return matrix;
    }

    int size() {
        return leeways.size();
    }

    /** Empty if the estimates are independent. */
    double[][] correlations() {
        return correlations;
    }

    /** NaN if the estimate cannot be compared. */
    double error(int item) {
        return leeways.get(item).error();
    }

    double errorOfGap(int first, int second) {
        return Bound.joined(error(first), error(second), correlations.length == 0 ? 0 : correlations[first][second]);
    }

    /** One standard error less than it seems, since one that is too high by chance makes a gap look precise. */
    private double sureCorrelation(int first, int second) {
        return shared.map(rows -> Math.tanh(
                        FastMath.atanh(correlations[first][second]) - 1 / Math.sqrt(Math.max(1, rows.rows() - 3))))
                .orElse(0.0);
    }

    private double estimate(int item) {
        return leeways.get(item).estimate();
    }

    /** The comparisons at one critical value, which is a normal score. */
    final class Cut {
        private final double z;
        private final double[] down = new double[size()];
        private final double[] up = new double[size()];
        private final Map<Double, Double> stretches = new HashMap<>();

        Cut(double z, Runner runner) {
            this.z = z;
            for (int item = 0; item < size(); item++) {
                runner.checkCancelled();
                down[item] = leeways.get(item).reach(-1, z, pooled);
                up[item] = leeways.get(item).reach(1, z, pooled);
            }
        }

        /** Student's quantile over the normal one. */
        private double stretch(double degrees) {
            return stretches.computeIfAbsent(
                    degrees > MOST_DEGREES ? Double.POSITIVE_INFINITY : Math.max(1, Math.floor(degrees + 1e-9)),
                    whole -> -StudentT.quantile(Normal.cumulative(-z), whole) / z);
        }

        private double reach(int item, int side, Leeway other, double degrees) {
            Leeway own = leeways.get(item);
            double plain = (side < 0 ? down : up)[item] * (Double.isInfinite(own.degrees()) ? 1 : stretch(degrees));
            return Math.max(plain, own.reachLike(other, side, z));
        }

        /** The end of an estimate's own interval. */
        double end(int item, int side) {
            return estimate(item)
                    + side
                            * (tolerances[item]
                                    + reach(
                                            item,
                                            side,
                                            pooled,
                                            leeways.get(item).degrees()));
        }

        /** Whether the truth of the first is above that of the second. */
        boolean separates(int higher, int lower) {
            double gap = estimate(higher) - estimate(lower) - tolerances[higher] - tolerances[lower];
            if (!(gap > 0) || Double.isNaN(error(higher) + error(lower))) {
                return false;
            }
            Leeway first = leeways.get(higher);
            Leeway second = leeways.get(lower);
            if (shared.flatMap(Shared::paired).isPresent()) {
                return separatesPaired(higher, lower, gap);
            }
            double degrees =
                    shared.isPresent() ? Math.min(first.degrees(), second.degrees()) : first.degreesWith(second);
            return gap
                    > Bound.joined(
                            reach(higher, -1, second, degrees),
                            reach(lower, 1, first, degrees),
                            sureCorrelation(higher, lower));
        }

        private boolean separatesPaired(int higher, int lower, double gap) {
            Shared rows = shared.orElseThrow();
            double[] copies = rows.paired().orElseThrow();
            double[] first = rows.parts().get(higher);
            double[] second = rows.parts().get(lower);
            double squares = 0;
            double cubes = 0;
            for (int row = 0; row < first.length; row++) {
                double part = (first[row] - second[row]) / gap;
                squares += copies[row] * part * part;
                cubes += copies[row] * part * part * part;
            }
            double degrees =
                    Math.min(leeways.get(higher).degrees(), leeways.get(lower).degrees());
            if (rows.events()) {
                // McNemar's variance, which holds if the two are equal.
                return 1 > z * z * (squares * (1 - 1 / rows.rows()) + 1 / rows.rows());
            }
            if (squares < ROUNDING) {
                // Every row differs by the same, which says no more than their signs do.
                return Math.pow(0.5, degrees + 1) < Normal.cumulative(-z);
            }
            double lean =
                    Leeway.leaning(0, 1, cubes / Math.pow(squares, 1.5) / 6).margin(Normal.cumulative(-z));
            return 1 > Math.sqrt(squares) * Math.max(z, -lean) * stretch(degrees);
        }
    }
}
