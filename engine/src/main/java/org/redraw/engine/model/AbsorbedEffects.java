package org.redraw.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.redraw.engine.math.Buckets;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * Fixed effects without their columns. The factor with the most levels is taken out by its levels' means. What that leaves
 * of the further factors gets an orthonormal basis, from their normal equations, so that rank and leverages are exact.
 * Time grows with the rows, and with the cube of the further factors' levels.
 */
public final class AbsorbedEffects {
    /** The equations, their factor, its inverse and the axes, for each pair of further levels. */
    static final int BYTES_PER_PAIR = 20;

    /** A pivot below this share of the total weight is rounding: that level's effect follows from the others. */
    private static final double REDUNDANT = 1e-11;

    private final List<Levels> factors;
    private final double[] roots;
    private final Units first;
    private final Buckets members;

    /** The inverse of each first level's weight; 0 if it has none. */
    private final double[] inverses;

    /** For each further factor, each row's level; the factors' levels are numbered through. */
    private final int[][] further;

    /** For each first level, the further levels that it meets, and their shares of its weight. */
    private final int[][] partners;

    private final double[][] shares;

    /** For each further level, the coordinates whose sum over a row's levels, less its first level's mean, is its basis. */
    private final double[][] axes;

    /** Takes the factors as {@link #essential} gives them, and the roots of the rows' weights, which may be 0. */
    AbsorbedEffects(List<Levels> factors, double[] roots, Runnable checkCancelled) {
        this.factors = factors;
        this.roots = roots;
        this.first = factors.get(0).units();
        this.members = first.members();
        double[] weights = first.sums(row -> roots[row] * roots[row]);
        this.inverses = Arrays.stream(weights)
                .map(weight -> weight > 0 ? 1 / weight : 0)
                .toArray();
        this.further = new int[factors.size() - 1][roots.length];
        int levels = 0;
        for (int factor = 0; factor < further.length; factor++) {
            Units units = factors.get(factor + 1).units();
            int offset = levels;
            Arrays.setAll(further[factor], row -> offset + units.unitOf(row));
            levels += units.count();
        }
        this.partners = new int[first.count()][];
        this.shares = new double[first.count()][];
        findPartners(levels);
        this.axes = axes(
                equations(levels, weights, checkCancelled),
                REDUNDANT * Arrays.stream(weights).sum(),
                checkCancelled);
    }

    /** The most levels first, and without a factor that a finer one implies, as firms do their regions. */
    static List<Levels> essential(List<Levels> factors) {
        List<Levels> kept = new ArrayList<>();
        factors.stream()
                .sorted(Comparator.comparingInt(Levels::count).reversed())
                .forEach(factor -> {
                    if (kept.stream().noneMatch(finer -> finer.fix(factor.units()::unitOf))) {
                        kept.add(factor);
                    }
                });
        return kept;
    }

    private void findPartners(int levels) {
        double[] sums = new double[levels];
        int[] met = new int[levels];
        for (int level = 0; level < partners.length; level++) {
            int count = 0;
            for (int[] codes : further) {
                for (int place = members.start(level); place < members.start(level + 1); place++) {
                    int row = members.rows()[place];
                    double share = roots[row] * roots[row] * inverses[level];
                    if (share > 0 && sums[codes[row]] == 0) {
                        met[count++] = codes[row];
                    }
                    sums[codes[row]] += share;
                }
            }
            partners[level] = Arrays.copyOf(met, count);
            Arrays.sort(partners[level]);
            shares[level] = new double[count];
            for (int index = 0; index < count; index++) {
                shares[level][index] = sums[partners[level][index]];
                sums[partners[level][index]] = 0;
            }
        }
    }

    /** The lower triangle of the further levels' cross products, once the first levels' means are taken out. */
    private double[][] equations(int levels, double[] weights, Runnable checkCancelled) {
        double[][] products = new double[levels][];
        Arrays.setAll(products, level -> new double[level + 1]);
        for (int later = 0; later < further.length; later++) {
            for (int earlier = 0; earlier <= later; earlier++) {
                for (int row = 0; row < roots.length; row++) {
                    products[further[later][row]][further[earlier][row]] += roots[row] * roots[row];
                }
            }
        }
        for (int level = 0; levels > 0 && level < partners.length; level++) {
            checkCancelled.run();
            int[] met = partners[level];
            for (int i = 0; i < met.length; i++) {
                double weight = weights[level] * shares[level][i];
                for (int j = 0; j <= i; j++) {
                    products[met[i]][met[j]] -= weight * shares[level][j];
                }
            }
        }
        return products;
    }

    /** The columns of the inverse of Cholesky's factor, in which a redundant level has no row and a column of zeros. */
    private static double[][] axes(double[][] products, double redundant, Runnable checkCancelled) {
        int[] kept = new int[products.length];
        double[][] factor = new double[products.length][];
        double[][] inverse = new double[products.length][];
        int rank = 0;
        for (int level = 0; level < products.length; level++) {
            checkCancelled.run();
            double[] row = new double[rank];
            for (int axis = 0; axis < rank; axis++) {
                row[axis] = (products[level][kept[axis]] - Vectors.dot(factor[axis], row)) * inverse[axis][axis];
            }
            double pivot = products[level][level] - Vectors.dot(row, row);
            if (pivot > redundant) {
                kept[rank] = level;
                factor[rank] = row;
                inverse[rank++] = nextOfInverse(inverse, row, Math.sqrt(pivot));
            }
        }
        double[][] axes = new double[products.length][rank];
        for (int axis = 0; axis < rank; axis++) {
            for (int index = 0; index <= axis; index++) {
                axes[kept[index]][axis] = inverse[axis][index];
            }
        }
        return axes;
    }

    private static double[] nextOfInverse(double[][] inverse, double[] row, double diagonal) {
        double[] next = Vectors.unit(row.length + 1, row.length);
        for (int axis = 0; axis < row.length; axis++) {
            double[] earlier = inverse[axis];
            double times = row[axis];
            for (int index = 0; index < earlier.length; index++) {
                next[index] -= times * earlier[index];
            }
        }
        Vectors.scale(next, 1 / diagonal);
        return next;
    }

    /** The same effects with further weights of the rows, given by their roots. */
    AbsorbedEffects reweighted(double[] furtherRoots, Runnable checkCancelled) {
        double[] product = new double[roots.length];
        Vectors.multiply(roots, furtherRoots, product);
        return new AbsorbedEffects(factors, product, checkCancelled);
    }

    /** The finest first. */
    public List<Levels> factors() {
        return factors;
    }

    /** How many effects the rows determine. */
    public int rank() {
        return (int) Arrays.stream(inverses).filter(inverse -> inverse > 0).count() + furtherRank();
    }

    int furtherRank() {
        return axes.length == 0 ? 0 : axes[0].length;
    }

    /** Whether each level lies within one unit, so that drawing or deleting units leaves the others' effects as they are. */
    public boolean areNestedIn(Units units) {
        return factors.stream().allMatch(factor -> factor.fix(units::unitOf));
    }

    /** The effects that a cluster sandwich's correction counts: not those within clusters, which cost it nothing. */
    public int rankBeyond(List<Units> clusterings) {
        List<Levels> nested = factors.stream()
                .filter(factor -> clusterings.stream().anyMatch(units -> factor.fix(units::unitOf)))
                .toList();
        if (nested.size() == factors.size()) {
            return 1;
        }
        return rank() - (nested.isEmpty() ? 0 : nested.get(0).count() - 1);
    }

    /** Replaces a weighted vector by its residuals. */
    void remove(double[] vector) {
        removeMeans(vector);
        if (furtherRank() == 0) {
            return;
        }
        double[] effects = new double[axes.length];
        for (int[] codes : further) {
            for (int row = 0; row < vector.length; row++) {
                effects[codes[row]] += roots[row] * vector[row];
            }
        }
        double[] coordinates = coordinates(effects);
        Vectors.dots(axes, coordinates, effects);
        for (int[] codes : further) {
            for (int row = 0; row < vector.length; row++) {
                vector[row] -= roots[row] * effects[codes[row]];
            }
        }
        removeMeans(vector);
    }

    private void removeMeans(double[] vector) {
        double[] means = new double[inverses.length];
        for (int row = 0; row < vector.length; row++) {
            means[first.unitOf(row)] += roots[row] * vector[row];
        }
        Vectors.multiply(means, inverses, means);
        for (int row = 0; row < vector.length; row++) {
            vector[row] -= roots[row] * means[first.unitOf(row)];
        }
    }

    /** Those of a vector in the further basis, from its sums by further level once the first levels' means are out. */
    double[] coordinates(double[] sums) {
        double[] coordinates = new double[furtherRank()];
        for (int level = 0; level < sums.length; level++) {
            if (sums[level] != 0) {
                Vectors.add(coordinates, sums[level], axes[level]);
            }
        }
        return coordinates;
    }

    /** Adds a row's weighted value to the sums of its further levels. */
    void addToFurther(double[] sums, int row, double value) {
        for (int[] codes : further) {
            sums[codes[row]] += roots[row] * value;
        }
    }

    /** Takes out of those sums what a mean explains, given a weighted sum within a first level. */
    void takeFromFurther(double[] sums, int level, double sum) {
        for (int index = 0; index < partners[level].length; index++) {
            sums[partners[level][index]] -= sum * shares[level][index];
        }
    }

    int furtherLevels() {
        return axes.length;
    }

    /** The rows of each first level. */
    Buckets members() {
        return members;
    }

    /** The root of the inverse of a first level's weight. */
    double scale(int level) {
        return Math.sqrt(inverses[level]);
    }

    /** The effects' part of each row's leverage. */
    double[] leverages(Runnable checkCancelled) {
        double[] leverages = new double[roots.length];
        Arrays.setAll(leverages, row -> roots[row] * roots[row] * inverses[first.unitOf(row)]);
        IntFunction<double[]> basis = furtherBasis();
        for (int level = 0; furtherRank() > 0 && level < inverses.length; level++) {
            checkCancelled.run();
            for (int place = members.start(level); place < members.start(level + 1); place++) {
                double[] own = basis.apply(members.rows()[place]);
                leverages[members.rows()[place]] += Vectors.dot(own, own);
            }
        }
        return leverages;
    }

    /** One thread's view of the further basis by rows, in one array. Rows of one first level are quickest in turn. */
    IntFunction<double[]> furtherBasis() {
        double[] mean = new double[furtherRank()];
        double[] basis = new double[mean.length];
        int[] current = {-1};
        return row -> {
            int level = first.unitOf(row);
            if (level != current[0]) {
                current[0] = level;
                Arrays.fill(mean, 0);
                for (int index = 0; index < partners[level].length; index++) {
                    Vectors.add(mean, shares[level][index], axes[partners[level][index]]);
                }
            }
            Arrays.fill(basis, 0);
            Vectors.add(basis, -roots[row], mean);
            for (int[] codes : further) {
                Vectors.add(basis, roots[row], axes[codes[row]]);
            }
            return basis;
        };
    }
}
