package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.expression.Expression;
import org.redraw.engine.inference.Ratios;
import org.redraw.engine.inference.Sampled;
import org.redraw.engine.inference.Tails;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Measurements;
import org.redraw.engine.statistic.Formula;

/** Reads one sample's formula from the sums of its parts, which all have the same rows. */
final class SummedFormula extends SummedSample {
    /** A denominator within this many standard errors of 0 may well be 0. */
    private static final double WEAK_DENOMINATOR = 3;

    private final Formula formula;
    private final List<SummedSample> parts;

    /** Takes a tally for each part. */
    SummedFormula(Formula formula, List<Tally> tallies, Weighting weighting) {
        super(tallies.get(0), weighting);
        this.formula = formula;
        this.parts = tallies.stream()
                .map(tally -> new SummedSample(tally, weighting))
                .toList();
    }

    @Override
    SummedStatistic outcome(Deletions deletions) {
        return evaluate(formula.expression(), outcomes(deletions));
    }

    private List<SummedStatistic> outcomes(Deletions deletions) {
        return parts.stream().map(part -> part.outcome(deletions)).toList();
    }

    /** The sums of powers do not say how the parts vary together, so they only bound the error. */
    private static SummedStatistic evaluate(Expression expression, List<SummedStatistic> parts) {
        double[] values = parts.stream().mapToDouble(SummedStatistic::value).toArray();
        double rounding = 0;
        double error = 0;
        for (int part = 0; part < values.length; part++) {
            double slope = Math.abs(expression.slope(values, part));
            if (slope > 0 && Double.isFinite(slope)) {
                rounding += slope * parts.get(part).rounding();
                error += slope * parts.get(part).ofRows().error();
            }
        }
        return SummedStatistic.combined(
                parts,
                at -> {
                    Arrays.setAll(
                            at,
                            part -> FloatingPoint.snap(
                                    at[part], 0, parts.get(part).tolerance()));
                    return expression.value(at);
                },
                rounding,
                new InfluenceMoments(error, Double.NaN));
    }

    /** Not if the number of clusters cancels, as it does in a ratio of sums. */
    @Override
    boolean isOpenTotal() {
        double[] values =
                outcomes(own()).stream().mapToDouble(SummedStatistic::value).toArray();
        double before = formula.expression().value(values);
        Arrays.setAll(values, part -> values[part] * (parts.get(part).isOpenTotal() ? 2 : 1));
        return !(Math.abs(formula.expression().value(values) - before) <= 1e-9 * Math.abs(before));
    }

    @Override
    Sampled sampled(Tails tails) {
        return part(outcome(own()), true);
    }

    @Override
    double fewestEvents() {
        return parts.stream()
                // A column of ones only counts the rows.
                .filter(part -> part.sums().ones() < part.sums().rows() || parts.size() == 1)
                .mapToDouble(SummedSample::fewestEvents)
                .min()
                .orElse(0);
    }

    @Override
    void check(Notes notes) {
        List<SummedStatistic> outcomes = outcomes(own());
        boolean weak = formula.expression()
                .nodes()
                .anyMatch(node -> node instanceof Expression.Operation quotient
                        && quotient.operator() == Expression.Operator.OVER
                        && isWeak(evaluate(quotient.right(), outcomes)));
        if (weak) {
            Ratios.warnOfDenominator("Analyse the numerator and the denominator apart.", notes);
        }
        parts.forEach(
                part -> Measurements.warnIfAbsent(part.spec(), () -> part.sums().ones() == 0, notes));
    }

    private static boolean isWeak(SummedStatistic denominator) {
        double error = denominator
                .ofUnits()
                .map(known -> known.jackknife().standardError())
                .orElse(denominator.ofRows().error());
        return Math.abs(denominator.value()) < WEAK_DENOMINATOR * error;
    }
}
