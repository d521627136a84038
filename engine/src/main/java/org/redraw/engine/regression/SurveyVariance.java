package org.redraw.engine.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.redraw.engine.choice.Choice;
import org.redraw.engine.diagnosis.TermDiagnosis;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;

/** What a survey's design says of a model's terms without any replicate. */
public final class SurveyVariance {
    /** Rows that hold more of a term's variance are those that it rests on. */
    private static final double DOMINANT_SHARE = 2 / 3.0;

    /** A heavy row has more than this many times the mean share. */
    private static final double HEAVY = 1.5;

    private final GroupFit fit;
    private final Units units;
    private final Survey survey;

    public SurveyVariance(GroupFit fit) {
        this.fit = fit;
        this.units = fit.units();
        this.survey = units.survey().orElseThrow();
    }

    /** Refuses a design without variation, and notes what the replicates rest on. */
    public void checkFit(Choice asked, Choice own, Choice standard) {
        units.requireVariation(fit.sample(), fit.notes());
        fit.notes()
                .remark("The variance is that of the survey's design, which has " + units.designDegrees()
                        + " degrees of freedom.");
        if (asked != own && asked != standard) {
            fit.notes()
                    .remark("Sampling weights need the scheme '" + own.word() + "', which takes the place of '"
                            + asked.word() + "'.");
        }
    }

    /**
     * As in R's svyglm, the design's less one for each slope. That holds only for predictors that are constant within
     * clusters, and would leave many models none, so it stops at half the design's.
     */
    int degrees() {
        int slopes = fit.model().rank() - (fit.model().effects().isPresent() ? 0 : 1);
        return Math.max(units.designDegrees() - slopes, (units.designDegrees() + 1) / 2);
    }

    /** Those of the units that carry a term. An error's size is taken not to depend on its sampling weight. */
    double effectiveDegrees(Sandwich term) {
        double[] weights = term.weights();
        double[] shares = units.sums(
                row -> Math.pow(weights[row] * fit.fitter().leastSquares().root(row), 2));
        double effective = Vectors.effectiveSize(shares);
        return Math.max(1, Math.min(Math.min(effective, term.degreesOfFreedom()), ofCarriers(term)));
    }

    /** A file's replicate weights name no clusters, but show in how many the heavy rows lie. Infinite where that says nothing. */
    private double ofCarriers(Sandwich term) {
        double[] weights = term.weights();
        int[] heavy = IntStream.range(0, weights.length)
                .filter(row -> weights[row] * weights[row] * weights.length > HEAVY)
                .toArray();
        return survey.supplied().isPresent()
                        && Math.pow(Vectors.length(Vectors.pick(weights, heavy)), 2) > DOMINANT_SHARE
                ? fit.sample(Arrays.stream(heavy)).units().designDegrees()
                : Double.POSITIVE_INFINITY;
    }

    /** With strata and clusters, {@link TermDiagnosis} finds this itself. */
    void checkCarriers(Sandwich term, Notes notes) {
        if (ofCarriers(term) <= 1) {
            notes.warn(
                    Concern.LEVERAGE,
                    "High leverage: the rows behind this term lie in one or two clusters, whose residuals show little of its error. Merge rare levels.");
        }
    }

    /** Taylor's, as in R's svyglm; NaN if a file's replicate weights stand for the design. */
    double linearizedError(Sandwich term) {
        if (survey.supplied().isPresent()) {
            return Double.NaN;
        }
        double[] influences = term.influences();
        double[] totals = units.sums(row -> influences[row]);
        double[] parts = new double[totals.length];
        for (int cell = 0; cell < units.cells(); cell++) {
            double size = (double) units.total(cell);
            double mean =
                    Arrays.stream(totals, units.start(cell), units.end(cell)).sum() / size;
            for (int unit = units.start(cell); unit < units.end(cell); unit++) {
                parts[unit] = (totals[unit] - mean)
                        * Math.sqrt(units.copies(unit) * survey.correction(cell) * size / (size - 1));
            }
        }
        return Vectors.length(parts);
    }
}
