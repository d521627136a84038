package org.redraw.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.expression.Fraction;
import org.redraw.engine.inference.Fieller;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;

/** A coefficient, a contrast or a smooth function of one model's coefficients. */
public final class Estimand {
    private final String name;
    private final String kind;
    private final Expression expression;
    private final double estimate;
    private final double[] gradient;
    private final boolean linear;
    private final Optional<Fraction> ratio;
    private final List<double[]> needed;
    private final Set<String> legend;

    /** The formula names the coefficients with the indices that are set in {@code used}. */
    Estimand(
            String name,
            boolean stated,
            Expression expression,
            BitSet used,
            double[] coefficients,
            Set<String> legend) {
        int rank = coefficients.length;
        Optional<Fraction> fraction = expression.fraction(rank);
        this.name = name;
        this.legend = legend;
        this.expression = expression;
        this.estimate = expression.value(coefficients);
        this.gradient = new double[rank];
        Arrays.setAll(gradient, index -> expression.slope(coefficients, index));
        this.linear = fraction.filter(each -> each.denominator().isConstant()).isPresent();
        this.ratio = linear ? Optional.empty() : fraction;
        this.kind = !stated ? Estimands.COEFFICIENT : linear ? "contrast" : Estimands.FUNCTION;
        this.needed = fraction.map(each ->
                        List.of(each.numerator().weights(), each.denominator().weights()))
                .orElseGet(() -> used.stream()
                        .mapToObj(index -> Vectors.unit(rank, index))
                        .toList());
        if (!Double.isFinite(estimate) || !Double.isFinite(Vectors.largest(gradient))) {
            throw new UndefinedException(
                    "The formula or its derivative has no finite value at the fitted coefficients.");
        }
        if (Vectors.largest(gradient) == 0) {
            throw new UndefinedException("The formula does not change with the coefficients.");
        }
    }

    public String name() {
        return name;
    }

    /** As the column Statistic names it. */
    public String kind() {
        return kind;
    }

    public boolean isCoefficient() {
        return kind.equals(Estimands.COEFFICIENT);
    }

    public boolean isLinear() {
        return linear;
    }

    public double estimate() {
        return estimate;
    }

    /** The value at other coefficients; NaN if there is none. */
    public double at(double[] coefficients) {
        double value = expression.value(coefficients);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Says which coefficient each position in the formula stands for. */
    public void explain(Notes notes) {
        if (!legend.isEmpty()) {
            notes.remark(String.join(", ", legend) + ".");
        }
    }

    /** At the fitted coefficients. */
    public double[] gradient() {
        return gradient;
    }

    /** The gradient at other coefficients, in the spare array unless it is constant. */
    public double[] gradient(double[] moved, double[] spare) {
        if (linear) {
            return gradient;
        }
        for (int index = 0; index < spare.length; index++) {
            spare[index] = expression.slope(moved, index);
        }
        return spare;
    }

    /**
     * The value at other coefficients minus the estimate; NaN if there is none.
     *
     * @param moved the fitted coefficients plus the change
     */
    public double deviation(double[] change, double[] moved) {
        double deviation = linear ? Vectors.dot(gradient, change) : expression.value(moved) - estimate;
        return Double.isFinite(deviation) ? deviation : Double.NaN;
    }

    /** The same under a refit, which may not determine it. */
    public double deviation(Refit refit, double[] moved) {
        return isDeterminedBy(refit) ? deviation(refit.change(), moved) : Double.NaN;
    }

    public boolean isDeterminedBy(Refit refit) {
        return !refit.isSingular() || needed.stream().allMatch(refit::determines);
    }

    public boolean involves(int coefficient) {
        return needed.stream().anyMatch(contrast -> contrast[coefficient] != 0);
    }

    /** Empty unless the target is a ratio of two linear forms. */
    public Optional<Fraction> ratio() {
        return ratio;
    }

    /** Fieller's inference, if the target is a ratio of two linear forms. */
    public Optional<Fieller> fieller(LinearModel model) {
        return ratio.map(fraction -> {
            double[] gap = model.direction(
                    fraction.numerator().plus(-estimate, fraction.denominator()).weights());
            double[] below = model.direction(fraction.denominator().weights());
            double variance = model.sigma() * model.sigma();
            return new Fieller(
                    estimate,
                    fraction.denominator().value(model.coefficients()),
                    variance * Vectors.dot(gap, gap),
                    variance * Vectors.dot(gap, below),
                    variance * Vectors.dot(below, below),
                    (int) model.residualDegrees());
        });
    }
}
