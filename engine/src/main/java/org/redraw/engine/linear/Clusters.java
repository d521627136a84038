package org.redraw.engine.linear;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.redraw.engine.columns.Factor;

/** A partition of a model's rows, in the order of the clusters' labels. */
public final class Clusters {
    private final int[] clusterOfRow;
    private final int count;
    private final IntFunction<String> labels;

    private Clusters(int[] clusterOfRow, int count, IntFunction<String> labels) {
        this.clusterOfRow = clusterOfRow;
        this.count = count;
        this.labels = labels;
    }

    static Clusters of(Factor factor, int[] tableRows) {
        int[] codes =
                Arrays.stream(tableRows).map(factor::code).distinct().sorted().toArray();
        return new Clusters(
                Arrays.stream(tableRows)
                        .map(row -> Arrays.binarySearch(codes, factor.code(row)))
                        .toArray(),
                codes.length,
                cluster -> factor.labels().get(codes[cluster]));
    }

    /** Each row is its own cluster. */
    public static Clusters single(int rows, IntFunction<String> rowIds) {
        return new Clusters(IntStream.range(0, rows).toArray(), rows, rowIds);
    }

    public int count() {
        return count;
    }

    public int containing(int row) {
        return clusterOfRow[row];
    }

    public String label(int cluster) {
        return labels.apply(cluster);
    }

    /** Adds up a value of the rows within each cluster. */
    public double[] sums(IntToDoubleFunction value) {
        double[] sums = new double[count];
        for (int row = 0; row < clusterOfRow.length; row++) {
            sums[clusterOfRow[row]] += value.applyAsDouble(row);
        }
        return sums;
    }

    /** For each axis of a model's basis, the clusters' sums of these values times the basis. */
    public double[][] basisSums(LinearModel model, double[] values) {
        return IntStream.range(0, model.rank())
                .mapToObj(axis -> sums(row -> values[row] * model.basis(row)[axis]))
                .toArray(double[][]::new);
    }

    /** The rows of each cluster. */
    public Buckets members() {
        Buckets members = new Buckets(clusterOfRow.length, count);
        members.sort(clusterOfRow);
        return members;
    }
}
