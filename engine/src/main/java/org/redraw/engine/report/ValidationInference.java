package org.redraw.engine.report;

import java.util.Arrays;
import java.util.List;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.math.Distribution;

/**
 * The mean of a model's scores on held-out rows.
 *
 * @param overlap held-out rows per training row, where the same rows are held out again and again; 0 where each is held
 *     out once. It keeps the standard error from vanishing as splits are added (Nadeau and Bengio 2003).
 */
public record ValidationInference(double overlap) implements Inference {
    @Override
    public void report(List<GivenReplicates> outcomes, Reporting to) {
        to.each(outcomes, (outcome, out) -> {
            out.estimate(Double.NaN).with(row -> row.number(Reporting.APPARENT, outcome.estimate()));
            double[] scores = Arrays.stream(outcome.series().values())
                    .map(score -> Double.isFinite(score) ? score : Double.NaN)
                    .toArray();
            Distribution spread = new Distribution(scores);
            if (spread.size() < 2) {
                out.undefined(
                        "Only " + spread.size() + " of " + scores.length
                                + " splits have a score, too few for a mean with an error.",
                        outcome.notes());
                return;
            }
            outcome.notes().countUndefined(spread.undefined(), scores.length);
            outcome.notes()
                    .remark(
                            overlap > 0
                                    ? "The standard error is Nadeau and Bengio's, which allows for splits that share rows."
                                    : "The standard error treats the folds as independent, though they share training rows. It tends to be too small.");
            double error = spread.sd() * Math.sqrt(1.0 / spread.size() + overlap);
            Reporting.student(
                    out.estimate(spread.mean()),
                    Interval.student(
                            overlap > 0 ? "corrected t" : "t", spread.mean(), error, spread.size() - 1, out.tails()),
                    Double.NaN,
                    scores,
                    outcome.notes());
        });
    }
}
