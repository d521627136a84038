package org.redraw.engine.regressionbootstrap;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.redraw.engine.choice.Multiplier;
import org.redraw.engine.math.RandomStream;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Lanes;
import org.redraw.engine.model.LinearModel;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Runner;

/**
 * The wild bootstrap with random signs, many replicates side by side. The rows are read once for a batch, and the innermost
 * loops run over its replicates, which the JIT vectorises as it does no sum over rows.
 */
final class SignBatches extends Wild {
    private static final int BATCH = 128;

    /** Fewer rows stay in the cache anyway. */
    private static final int FEWEST_ROWS = 256;

    private static final int ROWS_PER_LOOK = 1 << 12;

    private final LinearModel model;

    /** The basis by columns, and the scaled residuals; rows of zeros fill the last four. */
    private final double[][] basis;

    private final double[] errors;

    /** For each target and row, the share of its squared residual in the variance; none unless that is needed. */
    private final double[][] shares;

    /** What each target's row weights were divided by, which keeps their squares in range. */
    private final double[] lengths;

    private final IdentityHashMap<double[], Integer> targetOfGradient = new IdentityHashMap<>();

    SignBatches(GroupFit fit) {
        super(fit);
        this.model = fit.model();
        int rows = Lanes.padded(model.size());
        this.basis = Arrays.stream(model.basisColumns())
                .map(axis -> Arrays.copyOf(axis, rows))
                .toArray(double[][]::new);
        this.errors = Arrays.copyOf(scaled, rows);
        this.shares = new double[studentizes(fit) ? fit.targets().size() : 0][rows];
        this.lengths = new double[shares.length];
        for (int index = 0; index < shares.length; index++) {
            double[] gradient = fit.targets().get(index).gradient();
            double[] weights = model.rowWeights(gradient);
            targetOfGradient.put(gradient, index);
            lengths[index] = Vectors.length(model.direction(gradient));
            for (int row = 0; row < weights.length; row++) {
                shares[index][row] = Math.pow(weights[row] / lengths[index] * stretches[row], 2);
            }
        }
    }

    private static boolean studentizes(GroupFit fit) {
        return RegressionBootstrapOptions.STUDENTIZES.holds(fit.settings());
    }

    /** A nonlinear function's row weights would change with each replicate. */
    static boolean suits(GroupFit fit) {
        return fit.model().size() >= FEWEST_ROWS
                && fit.model().effects().isEmpty()
                && fit.settings().get(RegressionBootstrapOptions.MULTIPLIERS) == Multiplier.RADEMACHER
                && (!studentizes(fit) || fit.targets().stream().allMatch(Estimand::isLinear));
    }

    @Override
    public long cost() {
        return Runner.costOfBatches(BATCH);
    }

    @Override
    public CoefficientDraw newReplicate() {
        return new Batch();
    }

    private final class Batch implements CoefficientDraw {
        private final RandomStream stream = fit.stream();
        private final UniformRandomProvider[] generators = new UniformRandomProvider[BATCH];
        private final long[] signs = new long[BATCH];
        private final double[][] drawn = new double[Lanes.AT_ONCE][BATCH];
        private final double[][] coordinates = new double[Lanes.padded(model.rank())][BATCH];
        private final double[][] variances = new double[shares.length][BATCH];
        private final double[] negated = new double[coordinates.length];
        private final double[] own = new double[model.rank()];
        private final double[] change = new double[model.rank()];
        private int first = -1;
        private int lane;

        @Override
        public double[] draw(int replicate) {
            lane = replicate % BATCH;
            if (replicate - lane != first) {
                first = replicate - lane;
                addUp(coordinates, this::addCoordinates);
                if (variances.length > 0) {
                    addUp(variances, this::addVariances);
                }
            }
            Arrays.setAll(own, axis -> coordinates[axis][lane]);
            model.toCoefficients(own, change);
            return change;
        }

        @Override
        public double standardError(double[] gradient) {
            int index = Objects.requireNonNull(targetOfGradient.get(gradient));
            return lengths[index] * Math.sqrt(variances[index][lane]);
        }

        /** Draws the signs as {@link Multipliers} does, and shows the errors of each four rows. */
        private void addUp(double[][] sums, IntConsumer fourRows) {
            Arrays.stream(sums).forEach(each -> Arrays.fill(each, 0));
            Arrays.setAll(generators, each -> stream.generator(first + each));
            for (int row = 0; row < errors.length; row += Lanes.AT_ONCE) {
                if (row % ROWS_PER_LOOK == 0) {
                    fit.runner().checkCancelled();
                }
                if (row % Long.SIZE == 0) {
                    Arrays.setAll(signs, each -> generators[each].nextLong());
                }
                for (int next = 0; next < Lanes.AT_ONCE; next++) {
                    flip(errors[row + next], (row + next) % Long.SIZE, drawn[next]);
                }
                fourRows.accept(row);
            }
        }

        private void flip(double error, int bit, double[] target) {
            long bits = Double.doubleToRawLongBits(error);
            for (int each = 0; each < BATCH; each++) {
                target[each] = Double.longBitsToDouble(bits ^ (signs[each] >>> bit << (Long.SIZE - 1)));
            }
        }

        private void addCoordinates(int row) {
            for (int axis = 0; axis < basis.length; axis++) {
                Lanes.add(coordinates[axis], basis[axis], row, drawn, 0);
            }
        }

        private void addVariances(int row) {
            for (int next = 0; next < Lanes.AT_ONCE; next++) {
                for (int axis = 0; axis < basis.length; axis++) {
                    negated[axis] = -basis[axis][row + next];
                }
                for (int axis = 0; axis < negated.length; axis += Lanes.AT_ONCE) {
                    Lanes.add(drawn[next], negated, axis, coordinates, axis);
                }
                Vectors.multiply(drawn[next], drawn[next], drawn[next]);
            }
            for (int index = 0; index < shares.length; index++) {
                Lanes.add(variances[index], shares[index], row, drawn, 0);
            }
        }
    }
}
