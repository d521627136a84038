package org.redraw.engine.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Indices;

/** A formula of other estimators. It costs what they do, and has the deletion shortcuts that all of them have. */
final class Combination implements Estimator {
    private final Expression formula;
    private final List<Operand> operands;
    private final double[] latest;

    /** A column of changes for each operand, made once they are asked for. */
    private double[][] ownChanges = {};

    /**
     * An estimator with the rows that it reads.
     *
     * @param zero the size below which its value is rounding alone, and must not pass for a denominator
     */
    record Operand(Estimator estimator, int from, int to, double zero) {
        Operand(Estimator estimator, Slice rows) {
            this(estimator, rows.from, rows.to, 0);
        }
    }

    Combination(Expression formula, List<Operand> operands) {
        this.formula = formula;
        this.operands = operands;
        this.latest = new double[operands.size()];
    }

    /** Of estimators that all read the same rows. */
    static Combination of(Expression formula, Slice rows, Estimator... estimators) {
        return new Combination(
                formula,
                Stream.of(estimators).map(each -> new Operand(each, rows)).toList());
    }

    @Override
    public void reload() {
        operands.forEach(operand -> operand.estimator().reload());
    }

    @Override
    public double evaluate(double[] weights) {
        for (int index = 0; index < latest.length; index++) {
            double value = operands.get(index).estimator().evaluate(weights);
            if (Double.isNaN(value)) {
                Arrays.fill(latest, value);
                return value;
            }
            latest[index] = Math.abs(value) <= operands.get(index).zero() ? 0 : value;
        }
        return formula.value(latest);
    }

    @Override
    public double roundingError(double[] weights) {
        double error = 4 * FloatingPoint.EPSILON * Math.abs(evaluate(weights));
        for (int index = 0; index < latest.length; index++) {
            double slope = Math.abs(formula.slope(latest, index));
            error += Double.isFinite(slope)
                    ? slope * operands.get(index).estimator().roundingError(weights)
                    : 0;
        }
        return error;
    }

    @Override
    public boolean deletionChanges(double[] weights, double[] changes) {
        if (ownChanges.length == 0) {
            ownChanges = new double[latest.length][changes.length];
        }
        for (int index = 0; index < latest.length; index++) {
            if (!operands.get(index).estimator().deletionChanges(weights, ownChanges[index])) {
                return false;
            }
        }
        evaluate(weights);
        ToDoubleFunction<double[]> change = formula.changeFrom(latest);
        double[] steps = new double[latest.length];
        int from = operands.stream().mapToInt(Operand::from).min().orElseThrow();
        int to = operands.stream().mapToInt(Operand::to).max().orElseThrow();
        for (int row = from; row < to; row++) {
            for (int index = 0; index < steps.length; index++) {
                steps[index] = ownChanges[index][row];
            }
            changes[row] = change.applyAsDouble(steps);
        }
        return true;
    }

    @Override
    public Deletion deletion(double[] weights) {
        evaluate(weights);
        ToDoubleFunction<double[]> change = formula.changeFrom(latest.clone());
        List<Deletion> own = operands.stream()
                .map(operand -> operand.estimator().deletion(weights))
                .toList();
        return rows -> {
            double[] steps = new double[own.size()];
            Arrays.setAll(steps, index -> {
                int from = Indices.countBelow(rows, operands.get(index).from());
                int to = Indices.countBelow(rows, operands.get(index).to());
                return from == to ? 0 : own.get(index).change(Arrays.copyOfRange(rows, from, to));
            });
            return change.applyAsDouble(steps);
        };
    }
}
