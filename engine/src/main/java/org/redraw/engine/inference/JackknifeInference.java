package org.redraw.engine.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Fields;
import org.redraw.engine.result.Notes;
import org.redraw.engine.scheme.DeletedSubsets;
import org.redraw.engine.scheme.Units;
import org.redraw.engine.statistic.Rounding;
import org.redraw.engine.statistic.UndefinedException;
import org.redraw.engine.variation.Deletions;

/**
 * Bias, standard error and Student's interval.
 *
 * @param subsets empty if each of some equal parts is deleted once
 */
public record JackknifeInference(Optional<DeletedSubsets> subsets) implements Inference {
    @Override
    public void report(List<Outcome> outcomes, Reporting to) {
        to.each(outcomes, outcome -> {
            Replicated.Anchor anchor = outcome.anchor();
            double[] values = outcome.snapped(anchor);
            double[] changes =
                    Arrays.stream(values).map(value -> value - anchor.value()).toArray();
            Distribution spread = new Distribution(changes);
            if (spread.size() < 2 || (subsets.isEmpty() && spread.undefined() > 0)) {
                throw new UndefinedException("The statistic has a value in " + spread.size() + " of "
                        + Notes.count(values.length, "replicate") + ", too few for the jackknife. Use the bootstrap.");
            }
            outcome.notes().countUndefined(spread.undefined(), values.length);
            double bias;
            double error;
            if (subsets.isPresent()) {
                bias = subsets.get().factor() * Rounding.snap(spread.mean(), 0, anchor.tolerance());
                error = Math.sqrt(subsets.get().factor()) * subsets.get().sd(spread);
            } else {
                Deletions deletions = new Deletions(Units.ofRows(0, changes.length), changes, anchor.tolerance());
                bias = deletions.bias();
                error = deletions.standardError(0);
                outcome.notes()
                        .remark("This jackknife holds for smooth statistics only, not for quantiles or extremes.");
            }
            int parts = subsets.map(DeletedSubsets::rows).orElse(values.length);
            to.student(outcome, values, new Reporting.Student("t", anchor.value(), error, parts - 1))
                    .number(Fields.BIAS, bias)
                    .number(Fields.CORRECTED, anchor.value() - bias);
        });
    }
}
