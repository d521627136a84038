package org.redraw.engine.permutation;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Sample;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Values;

/** How the samples lie across the strata. A cell is one sample's rows in one stratum. */
final class StrataLayout {
    /** Inverting a matrix of samples in every trial gets slow, and needs ever more rows. */
    private static final int MOST_TO_STUDENTIZE = 30;

    private static final int FEWEST_DEGREES = 4;

    final Units cells;

    /** Each stratum's cells. */
    final int[][] members;

    /** Each stratum's rows. */
    final int[] sizes;

    final StrataLevels levels;

    private @Nullable Cholesky information;

    StrataLayout(Sample sample) {
        this.cells = sample.units();
        this.members = IntStream.range(0, cells.cells())
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> sample.stratum(cells.start(cell)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(cell -> cell).toArray())
                .toArray(int[][]::new);
        this.sizes = Arrays.stream(members)
                .mapToInt(own -> Arrays.stream(own).map(cells::size).sum())
                .toArray();
        int[] strata = new int[cells.rows()];
        IntStream.range(0, count()).forEach(stratum -> positions(stratum).forEach(row -> strata[row] = stratum));
        this.levels = new StrataLevels(count(), strata, Vectors.ones(strata.length));
    }

    int count() {
        return members.length;
    }

    /** Whether one of a stratum's cells has a single row, and so no spread of its own. */
    boolean isThin(int stratum) {
        return Arrays.stream(members[stratum]).anyMatch(cell -> cells.size(cell) == 1);
    }

    /** A stratum's part in the comparison of the samples; 0 if it holds only one. */
    double weight(int stratum) {
        return Arrays.stream(members[stratum])
                .mapToDouble(cell -> cells.size(cell) * (1 - (double) cells.size(cell) / sizes[stratum]))
                .sum();
    }

    /** Whether pooling the spreads could mislead, and there are enough rows to do without. */
    boolean callForStudentizing() {
        int samples = cells.samples();
        double[] degrees = new double[samples];
        boolean poolable = true;
        for (int stratum = 0; stratum < count(); stratum++) {
            int[] own = members[stratum];
            if (own.length == 1) {
                continue;
            }
            boolean thin = isThin(stratum);
            for (int cell : own) {
                degrees[cells.sampleOf(cell)] += thin ? 1.0 / (samples - 1) : cells.size(cell) - 1;
                poolable &= cells.size(cell) * own.length == sizes[stratum] && (samples == 2 || thin);
            }
        }
        return !poolable
                && samples <= MOST_TO_STUDENTIZE
                && Arrays.stream(degrees).allMatch(each -> each >= FEWEST_DEGREES - 1e-9);
    }

    /** The covariance of the samples' sums of aligned values, if all rows have variance 1. */
    synchronized Cholesky information() {
        if (information == null) {
            Cholesky matrix = new Cholesky(cells.samples());
            double[] counts = Arrays.stream(cells.sizes()).asDoubleStream().toArray();
            for (int stratum = 0; stratum < count(); stratum++) {
                addCovariance(stratum, counts, matrix);
            }
            matrix.decompose();
            information = matrix;
        }
        return information;
    }

    /** Adds the covariance of a stratum's aligned sums, given the variance of each cell's plain sum. */
    void addCovariance(int stratum, double[] variances, Cholesky matrix) {
        int[] own = members[stratum];
        double total = 0;
        for (int cell : own) {
            total += variances[cell];
        }
        for (int first = 0; own.length > 1 && first < own.length; first++) {
            double share = (double) cells.size(own[first]) / sizes[stratum];
            for (int second = 0; second <= first; second++) {
                double other = (double) cells.size(own[second]) / sizes[stratum];
                matrix.add(
                        cells.sampleOf(own[first]),
                        cells.sampleOf(own[second]),
                        (first == second ? variances[own[first]] : 0)
                                - variances[own[first]] * other
                                - variances[own[second]] * share
                                + total * share * other);
            }
        }
    }

    /** The least-squares difference of two samples' means within the strata. */
    double difference(Values values) {
        double weights = IntStream.range(0, count()).mapToDouble(this::weight).sum();
        return 2 * Arrays.stream(levels.centred(values.x()), 0, values.end(0)).sum() / weights;
    }

    /** The two samples within each stratum that has both. */
    List<Values> split(Values values) {
        return IntStream.range(0, count())
                .filter(stratum -> members[stratum].length == 2)
                .mapToObj(stratum -> new Values(
                        Vectors.pick(values.x(), positions(stratum).toArray()),
                        Vectors.ones(sizes[stratum]),
                        0,
                        cells.size(members[stratum][0]),
                        sizes[stratum]))
                .toList();
    }

    private IntStream positions(int stratum) {
        return Arrays.stream(members[stratum]).flatMap(cell -> IntStream.range(cells.start(cell), cells.end(cell)));
    }
}
