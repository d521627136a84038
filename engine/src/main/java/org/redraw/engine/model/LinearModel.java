package org.redraw.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.sample.Units;

/**
 * A least-squares fit, decomposed once. Rows are multiplied by the roots of their weights, so residuals, leverages and
 * the basis are those of the weighted problem. Resampling works in the orthonormal basis, where cross products are well
 * conditioned whatever the predictors are. The arrays are shared: do not change them.
 */
public final class LinearModel {
    /** Nearer to 1 than this, a leverage cannot be told from 1. */
    private static final double FULL_LEVERAGE = 1e-10;

    private final ModelMatrix design;
    private final int[] kept;
    private final double[] roots;
    private final double[][] basis;
    private final double[][] inverse;
    private final double[] coefficients;
    private final double[] residuals;
    private final double[] leverages;
    private final double logDeterminant;
    private final double rounding;
    private final double sigma;

    public LinearModel(ModelMatrix design, Runnable checkCancelled) {
        this.design = design;
        this.roots = Arrays.stream(design.weights()).map(Math::sqrt).toArray();
        Decomposition qr = new Decomposition(
                design.names().size(), design.intercept(), index -> weighted(design.column(index)), checkCancelled);
        this.kept = qr.kept();
        this.residuals = weighted(design.response());
        double[] solution = qr.solve(qr.project(residuals));
        this.coefficients = Vectors.pick(solution, kept);
        this.rounding = qr.storageError(solution) / 8;
        if (Vectors.length(residuals) <= rounding) {
            Arrays.fill(residuals, 0);
        }
        this.sigma = Vectors.length(residuals) / Math.sqrt(roots.length - kept.length);
        this.basis = IntStream.range(0, roots.length).mapToObj(qr::basisRow).toArray(double[][]::new);
        this.leverages = Arrays.stream(basis)
                .mapToDouble(row -> Math.min(1, Vectors.dot(row, row)))
                .toArray();
        this.logDeterminant = qr.logDeterminant();
        this.inverse = new double[kept.length][kept.length];
        for (int axis = 0; axis < kept.length; axis++) {
            checkCancelled.run();
            double[] column = qr.solve(Vectors.unit(kept.length, axis));
            for (int index = 0; index < kept.length; index++) {
                inverse[index][axis] = column[kept[index]];
            }
        }
    }

    private double[] weighted(double[] values) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, row -> roots[row] * values[row]);
        return scaled;
    }

    public ModelMatrix design() {
        return design;
    }

    public int size() {
        return roots.length;
    }

    /** The number of coefficients, without the aliased ones. */
    public int rank() {
        return kept.length;
    }

    /** The observations less all that the model estimates. */
    public double residualDegrees() {
        return size() - rank();
    }

    /** Each coefficient's column in the design. */
    public int[] kept() {
        return kept;
    }

    /** One for each coefficient. */
    public List<String> names() {
        return Arrays.stream(kept).mapToObj(design.names()::get).toList();
    }

    public List<String> aliased() {
        return IntStream.range(0, design.names().size())
                .filter(index -> Arrays.binarySearch(kept, index) < 0)
                .mapToObj(design.names()::get)
                .toList();
    }

    public double[] coefficients() {
        return coefficients;
    }

    /** All exactly 0 if the model fits to within rounding. */
    public double[] residuals() {
        return residuals;
    }

    public double[] residuals(ResidualScale scale) {
        return IntStream.range(0, size())
                .mapToDouble(row -> residuals[row] * stretch(row, scale))
                .toArray();
    }

    /** What a row's residual is multiplied by; 0 at leverage 1, where the residual is only rounding. */
    public double stretch(int row, ResidualScale scale) {
        if (hasFullLeverage(row)) {
            return 0;
        }
        return switch (scale) {
            case RAW -> 1;
            case LEVERAGE -> 1 / Math.sqrt(1 - leverages[row]);
            case DELETED -> 1 / (1 - leverages[row]);
        };
    }

    /** The length of a vector of residuals that rounding alone could explain. */
    public double rounding() {
        return rounding;
    }

    /** The classical estimate of the errors' standard deviation. */
    public double sigma() {
        return sigma;
    }

    public double leverage(int row) {
        return leverages[row];
    }

    /** Whether the fit passes through this row whatever its response is. */
    public boolean hasFullLeverage(int row) {
        return leverages[row] > 1 - FULL_LEVERAGE;
    }

    /** The root of a row's weight. */
    public double root(int row) {
        return roots[row];
    }

    /** A row of Q, where X = QR. */
    public double[] basis(int row) {
        return basis[row];
    }

    /** The weighted value of a coefficient's column in a row. */
    public double predictor(int row, int coefficient) {
        return roots[row] * design.column(kept[coefficient])[row];
    }

    /** Turns a change of the coordinates in the basis into the change of the coefficients. */
    public void toCoefficients(double[] coordinates, double[] change) {
        for (int index = 0; index < kept.length; index++) {
            change[index] = Vectors.dot(inverse[index], coordinates);
        }
    }

    /** The reverse of {@link #toCoefficients}. */
    void toCoordinates(double[] change, double[] coordinates) {
        Arrays.fill(coordinates, 0);
        for (int axis = kept.length - 1; axis >= 0; axis--) {
            coordinates[axis] = (change[axis] - Vectors.dot(inverse[axis], coordinates)) / inverse[axis][axis];
        }
    }

    /** Adds a change to the fitted coefficients. */
    public void move(double[] change, double[] moved) {
        for (int index = 0; index < moved.length; index++) {
            moved[index] = coefficients[index] + change[index];
        }
    }

    /** The combination of the coordinates that equals this combination of the coefficients. */
    public double[] direction(double[] contrast) {
        double[] direction = new double[rank()];
        toDirection(contrast, direction);
        return direction;
    }

    void toDirection(double[] contrast, double[] direction) {
        Arrays.fill(direction, 0);
        for (int index = 0; index < kept.length; index++) {
            if (contrast[index] != 0) {
                Vectors.add(direction, contrast[index], inverse[index]);
            }
        }
    }

    /** The weight that each row's response has in the estimate of a contrast. */
    public double[] rowWeights(double[] contrast) {
        double[] direction = direction(contrast);
        return Arrays.stream(basis)
                .mapToDouble(row -> Vectors.dot(row, direction))
                .toArray();
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** For each axis of the basis, the units' sums of these values times the basis. */
    public double[][] basisSums(Units units, double[] values) {
        return IntStream.range(0, rank())
                .mapToObj(axis -> units.sums(row -> values[row] * basis[row][axis]))
                .toArray(double[][]::new);
    }
}
