package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;

/**
 * The thin QR decomposition, by Gram-Schmidt with a second pass, which leaves the basis orthonormal to working precision.
 * The columns keep their order, so that of several that repeat each other the first is kept. Commons Math would build a
 * square Q of rows by rows.
 */
final class Decomposition {
    /** A column is aliased if the earlier ones leave less than this share of its spread; R's lm uses the same share. */
    private static final double ALIASED = 1e-7;

    private static final double STORAGE_ERROR = 16 * FloatingPoint.EPSILON;
    private static final double CANCELLED = 1e-10;

    /** Taking the effects out of a column that they explain leaves less than this share of its length. */
    private static final double ABSORBED = 1e-12;

    private final int width;
    private final Optional<AbsorbedEffects> effects;
    private final BitSet absorbed = new BitSet();
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private final int[] kept;
    private final double[] lengths;
    private final List<double[]> dependencies = new ArrayList<>();

    /**
     * Decomposes the columns.
     *
     * @param constantFirst whether the first column is the intercept, so that an offset does not count as spread
     * @param column returns a copy, which is overwritten
     */
    Decomposition(
            int width,
            boolean constantFirst,
            Optional<AbsorbedEffects> effects,
            IntFunction<double[]> column,
            Runnable checkCancelled) {
        this.width = width;
        this.effects = effects;
        this.kept = new int[width];
        this.lengths = new double[width];
        for (int index = 0; index < width; index++) {
            checkCancelled.run();
            append(index, column.apply(index), constantFirst);
        }
    }

    private void append(int index, double[] column, boolean constantFirst) {
        double length = Vectors.length(column);
        double[] coordinates = Arrays.copyOf(project(column), rank() + 1);
        double rest = Vectors.length(column);
        coordinates[rank()] = rest;
        double spread = Vectors.length(Arrays.copyOfRange(coordinates, constantFirst && index > 0 ? 1 : 0, rank() + 1));
        double tolerance = ALIASED * spread + (effects.isPresent() ? ABSORBED : STORAGE_ERROR) * length;
        absorbed.set(index, effects.isPresent() && length > 0 && spread <= tolerance);
        double[] combination = solve(coordinates, tolerance);
        if (rest <= tolerance + storageError(combination)) {
            combination[index] = -1;
            dependencies.add(combination);
            return;
        }
        Vectors.scale(column, 1 / rest);
        kept[rank()] = index;
        lengths[index] = length;
        triangle.add(coordinates);
        basis.add(column);
    }

    int rank() {
        return basis.size();
    }

    /** The indices of the columns that are not aliased. */
    int[] kept() {
        return Arrays.copyOf(kept, rank());
    }

    /** Whether the effects alone explain this column. */
    boolean isAbsorbed(int index) {
        return absorbed.get(index);
    }

    /** The orthonormal basis by columns. */
    double[][] basis() {
        return basis.toArray(double[][]::new);
    }

    /** One row of the orthonormal basis. */
    double[] basisRow(int row) {
        double[] values = new double[rank()];
        for (int axis = 0; axis < values.length; axis++) {
            values[axis] = basis.get(axis)[row];
        }
        return values;
    }

    /** Replaces a vector by its residuals, and returns its coordinates in the basis. */
    double[] project(double[] vector) {
        double[] coordinates = new double[rank()];
        for (int pass = 0; pass < 2; pass++) {
            effects.ifPresent(each -> each.remove(vector));
            for (int axis = 0; axis < coordinates.length; axis++) {
                double part = Vectors.dot(basis.get(axis), vector);
                Vectors.add(vector, -part, basis.get(axis));
                coordinates[axis] += part;
            }
        }
        return coordinates;
    }

    /** The coefficient of every column for these coordinates; an aliased column gets 0. */
    double[] solve(double[] coordinates) {
        return solve(coordinates, 0);
    }

    private double[] solve(double[] coordinates, double negligible) {
        double[] coefficients = new double[width];
        for (int axis = rank() - 1; axis >= 0; axis--) {
            double rest = coordinates[axis];
            for (int later = axis + 1; later < rank(); later++) {
                rest -= triangle.get(later)[axis] * coefficients[kept[later]];
            }
            coefficients[kept[axis]] = Math.abs(rest) <= negligible ? 0 : rest / triangle.get(axis)[axis];
        }
        return coefficients;
    }

    /** The inverse of X'X times a contrast that the rows determine. */
    double[] inverseTimes(double[] contrast) {
        return solve(direction(contrast));
    }

    /** The combination of the coordinates that equals such a contrast. */
    double[] direction(double[] contrast) {
        double[] coordinates = new double[rank()];
        for (int axis = 0; axis < rank(); axis++) {
            double rest = contrast[kept[axis]];
            for (int earlier = 0; earlier < axis; earlier++) {
                rest -= triangle.get(axis)[earlier] * coordinates[earlier];
            }
            coordinates[axis] = rest / triangle.get(axis)[axis];
        }
        return coordinates;
    }

    /** The rounding that storing the columns leaves in this combination of them. */
    double storageError(double[] coefficients) {
        double sum = 0;
        for (int index = 0; index < width; index++) {
            sum += Math.abs(coefficients[index]) * lengths[index];
        }
        return STORAGE_ERROR * sum;
    }

    /** Whether the rows determine this combination of the coefficients, whichever aliased columns are dropped. */
    boolean determines(double[] contrast) {
        for (double[] dependency : dependencies) {
            double size = 0;
            for (int index = 0; index < width; index++) {
                size += Math.abs(contrast[index] * dependency[index]);
            }
            if (Math.abs(Vectors.dot(contrast, dependency)) > CANCELLED * size) {
                return false;
            }
        }
        return true;
    }

    /** The logarithm of det(X'X) over the columns that are kept. */
    double logDeterminant() {
        return 2
                * IntStream.range(0, rank())
                        .mapToDouble(axis -> Math.log(triangle.get(axis)[axis]))
                        .sum();
    }
}
