package org.redraw.engine.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redraw.engine.choice.ResidualScale;
import org.redraw.engine.math.FloatingPoint;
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
    private final Optional<AbsorbedEffects> effects;
    private final Map<Units, Optional<EffectOverlaps>> overlaps = new ConcurrentHashMap<>();
    private final Map<Units, double[][]> products = new ConcurrentHashMap<>();
    private final int[] absorbed;
    private final double[][] columns;
    private final double[][] basis;
    private final double[][] inverse;
    private final double[] coefficients;
    private final double[] residuals;
    private final double[] leverages;
    private final double logDeterminant;
    private final double rounding;
    private final double @Nullable [] counts;
    private final double observations;
    private final double residualDegrees;
    private final double sigma;

    public LinearModel(ModelMatrix design, Runnable checkCancelled) {
        this.design = design;
        this.roots = Arrays.stream(design.weights()).map(Math::sqrt).toArray();
        this.effects = Optional.of(design.absorbed())
                .filter(factors -> !factors.isEmpty())
                .map(factors -> new AbsorbedEffects(factors, roots, checkCancelled));
        int width = design.names().size();
        Decomposition qr = new Decomposition(
                width, design.intercept(), effects, index -> weighted(design.column(index)), checkCancelled);
        this.kept = qr.kept();
        this.absorbed = IntStream.range(0, width).filter(qr::isAbsorbed).toArray();
        this.residuals = weighted(design.response());
        double ofEffects = effects.isPresent() ? 4 * FloatingPoint.EPSILON * Vectors.length(residuals) : 0;
        double[] solution = qr.solve(qr.project(residuals));
        this.coefficients = Vectors.pick(solution, kept);
        this.rounding = qr.storageError(solution) / 8 + ofEffects;
        if (Vectors.length(residuals) <= rounding) {
            Arrays.fill(residuals, 0);
        }
        this.counts = design.counts().orElse(null);
        this.observations = design.counts().map(all -> Arrays.stream(all).sum()).orElse((double) roots.length);
        this.residualDegrees =
                observations - kept.length - effects.map(AbsorbedEffects::rank).orElse(0);
        this.sigma = Vectors.length(residuals) / Math.sqrt(residualDegrees);
        this.columns = qr.basis();
        this.basis = new double[roots.length][];
        Arrays.setAll(basis, qr::basisRow);
        this.leverages = effects.map(each -> each.leverages(checkCancelled)).orElseGet(() -> new double[roots.length]);
        Arrays.setAll(leverages, row -> Math.min(1, leverages[row] + Vectors.dot(basis[row], basis[row])) / count(row));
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

    /** How many equal observations a row stands for. Its residual and its basis are the root of that times those of one. */
    public double count(int row) {
        return counts == null ? 1 : counts[row];
    }

    /** The sum of the counts. */
    public double observations() {
        return observations;
    }

    /** The number of coefficients, without the aliased ones. */
    public int rank() {
        return kept.length;
    }

    /** The observations less all that the model estimates. */
    public double residualDegrees() {
        return residualDegrees;
    }

    public Optional<AbsorbedEffects> effects() {
        return effects;
    }

    /** Empty if there are no effects, or if each lies within one of these units. */
    public Optional<EffectOverlaps> overlaps(Units units) {
        return effects.flatMap(all -> overlaps.computeIfAbsent(
                units,
                own -> all.areNestedIn(own) ? Optional.empty() : Optional.of(new EffectOverlaps(this, all, own))));
    }

    /** Each coefficient's column in the design. */
    public int[] kept() {
        return kept;
    }

    /** One for each coefficient. */
    public List<String> names() {
        return Arrays.stream(kept).mapToObj(design.names()::get).toList();
    }

    /** The columns without a coefficient, but for main effects that an interaction needs and the absorbed effects hold. */
    public List<String> aliased() {
        return IntStream.range(0, design.names().size())
                .filter(index -> Arrays.binarySearch(kept, index) < 0)
                .filter(index -> Arrays.binarySearch(absorbed, index) < 0 || !design.isWithinInteraction(index))
                .mapToObj(design.names()::get)
                .toList();
    }

    /** The columns that the absorbed effects explain. */
    List<String> absorbed() {
        return Arrays.stream(absorbed).mapToObj(design.names()::get).toList();
    }

    public double[] coefficients() {
        return coefficients;
    }

    public Coefficients namedCoefficients() {
        return new Coefficients(design.names(), names(), coefficients, aliased(), absorbed(), design.intercept());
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

    /** That of one observation. */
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

    /** Q by columns. */
    public double[][] basisColumns() {
        return columns;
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
        double[] weights = new double[size()];
        for (int axis = 0; axis < direction.length; axis++) {
            if (direction[axis] != 0) {
                Vectors.add(weights, direction[axis], columns[axis]);
            }
        }
        return weights;
    }

    double logDeterminant() {
        return logDeterminant;
    }

    /** The same as {@link #basisSums} of a contrast's {@link #rowWeights}; large units take it from their cross products. */
    public double[][] weightSums(Units units, double[] contrast) {
        if ((long) units.count() * rank() > size()) {
            return basisSums(units, rowWeights(contrast));
        }
        double[][] ofUnits = products.computeIfAbsent(units, own -> {
            double[][] sums = new double[own.count()][CrossProducts.start(rank())];
            for (int row = 0; row < size(); row++) {
                CrossProducts.addSquare(sums[own.unitOf(row)], basis[row], 1);
            }
            return sums;
        });
        double[] direction = direction(contrast);
        double[][] sums = new double[rank()][units.count()];
        for (int unit = 0; unit < ofUnits.length; unit++) {
            for (int axis = 0; axis < direction.length; axis++) {
                for (int other = 0; other < direction.length; other++) {
                    sums[axis][unit] += direction[other] * ofUnits[unit][CrossProducts.at(axis, other)];
                }
            }
        }
        return sums;
    }

    /** For each axis of the basis, the units' sums of these values times the basis. */
    public double[][] basisSums(Units units, double[] values) {
        double[][] sums = new double[rank()][units.count()];
        for (int row = 0; row < values.length; row++) {
            int unit = units.unitOf(row);
            double[] own = basis[row];
            for (int axis = 0; axis < own.length; axis++) {
                sums[axis][unit] += values[row] * own[axis];
            }
        }
        return sums;
    }

    /** How many independent copies a unit has: a row's count, and 1 for a cluster. */
    public double copies(Units units, int unit) {
        return units.areRows() ? count(unit) : 1;
    }

    /** Adds up the rows' parts of an error by unit, so that the squares add up to a variance even if rows have copies. */
    public double[] pulls(Units units, IntToDoubleFunction part) {
        return units.sums(
                counts != null && units.areRows() ? row -> part.applyAsDouble(row) / Math.sqrt(count(row)) : part);
    }
}
