package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.PermutationForm;

/**
 * t, F, Kruskal and Wallis's H and the dispersion of means, for the samples' effects in a model that also has one for each
 * stratum. The studentized form is Wald's statistic with each cell's own variance. An instance belongs to one thread.
 */
final class StratifiedSums implements TestStatistic {
    /** The matrix of more samples is slow to factorize. */
    static final int MOST_SAMPLES = 500;

    /** Keeps a sample without spread in the comparison, as a share of the variance within strata. */
    private static final double LEAST_VARIANCE = 1e-8;

    private final PermutationForm form;
    private final Pool pool;
    private final StrataLayout strata;
    private final Units cells;
    private final Cholesky information;
    private final double[] aligned;
    private final double total;
    private final int degrees;
    private final Optional<Cholesky> covariance;

    /** For a thin stratum, the factor that makes up for its part in the fit; else 0. */
    private final double[] inflations;

    // Of the latest evaluation.
    private final double[] cellSums;
    private final double[] cellVariances;
    private final double[] sums;
    private final double[] effects;
    private double between;

    StratifiedSums(PermutationForm form, Pool pool, StrataLayout strata, boolean studentized) {
        this.form = form;
        this.pool = pool;
        this.strata = strata;
        this.cells = strata.cells;
        this.information = strata.information();
        this.aligned = strata.levels.centred(pool.values);
        this.total = Vectors.dot(aligned, aligned);
        this.degrees = aligned.length - strata.count();
        this.covariance = studentized ? Optional.of(new Cholesky(cells.samples())) : Optional.empty();
        double weights =
                IntStream.range(0, strata.count()).mapToDouble(strata::weight).sum();
        this.inflations = IntStream.range(0, strata.count())
                .mapToDouble(stratum ->
                        studentized && strata.isThin(stratum) ? weights / (weights - strata.weight(stratum)) : 0)
                .toArray();
        this.cellSums = new double[cells.cells()];
        this.cellVariances = new double[cells.cells()];
        this.sums = new double[cells.samples()];
        this.effects = new double[cells.samples()];
    }

    @Override
    public double evaluate(int[] order) {
        add(order);
        between = information.form(sums, effects);
        if (total == 0) {
            return 0;
        }
        return switch (form) {
            case WELCH_T, POOLED_T, F -> {
                double f = covariance.isPresent()
                        ? wald(covariance.get())
                        : between / (within() / Math.max(1, degrees - information.rank()));
                yield isDirected() ? Math.copySign(Math.sqrt(f), sums[0]) : f / information.rank();
            }
            case RANK_SUM -> degrees * between / total;
            default -> between;
        };
    }

    private boolean isDirected() {
        return sums.length == 2 && form != PermutationForm.F;
    }

    private void add(int[] order) {
        Arrays.fill(sums, 0);
        for (int cell = 0; cell < cellSums.length; cell++) {
            int size = cells.size(cell);
            int end = cells.end(cell);
            double member = aligned[order[cells.start(cell)]];
            double sum = 0;
            double squares = 0;
            for (int position = cells.start(cell); position < end; position++) {
                double deviation = aligned[order[position]] - member;
                sum += deviation;
                squares += deviation * deviation;
            }
            cellSums[cell] = member * size + sum;
            cellVariances[cell] = size == 1 ? 0 : Math.max(0, squares * size - sum * sum) / (size - 1);
            sums[cells.sampleOf(cell)] += cellSums[cell];
        }
    }

    private double within() {
        return FloatingPoint.snap(total - between, 0, 8 * aligned.length * FloatingPoint.EPSILON * total);
    }

    private double wald(Cholesky matrix) {
        information.solve(effects);
        matrix.clear();
        for (int stratum = 0; stratum < strata.count(); stratum++) {
            boolean thin = inflations[stratum] > 0;
            for (int cell : strata.members[stratum]) {
                cellVariances[cell] =
                        (thin ? 0 : cellVariances[cell]) + LEAST_VARIANCE * cells.size(cell) * total / degrees;
            }
            strata.addCovariance(stratum, cellVariances, matrix);
            if (thin) {
                addMisfit(stratum, matrix);
            }
        }
        matrix.decompose(information);
        return matrix.form(sums, effects);
    }

    /** Where a cell shows no spread, the stratum's departure from the common effects stands in. */
    private void addMisfit(int stratum, Cholesky matrix) {
        int[] own = strata.members[stratum];
        double level = 0;
        for (int cell : own) {
            level += cells.size(cell) * effects[cells.sampleOf(cell)] / strata.sizes[stratum];
        }
        for (int first = 0; first < own.length; first++) {
            cellSums[own[first]] -= cells.size(own[first]) * (effects[cells.sampleOf(own[first])] - level);
            for (int second = 0; second <= first; second++) {
                matrix.add(
                        cells.sampleOf(own[first]),
                        cells.sampleOf(own[second]),
                        inflations[stratum] * cellSums[own[first]] * cellSums[own[second]]);
            }
        }
    }

    @Override
    public double tolerance(int[] order) {
        double value = Math.abs(evaluate(order));
        int rows = aligned.length;
        double error = 2 * pool.meanError();
        double betweenError = pool.dispersionError(between, error);
        double spreadError = error / Math.sqrt(within() / rows) + rows * FloatingPoint.EPSILON * total / within();
        double tolerance =
                switch (form) {
                    case WELCH_T, POOLED_T, F ->
                        4 * spreadError * (value + Math.sqrt(rows * (isDirected() ? 1 : value)) + rows * spreadError)
                                + (covariance.isPresent() ? 10 * LEAST_VARIANCE * value : 0);
                    case RANK_SUM -> betweenError * degrees / total;
                    default -> betweenError;
                };
        return Double.isFinite(tolerance) ? tolerance : 0;
    }

    @Override
    public double centre() {
        return 0;
    }
}
