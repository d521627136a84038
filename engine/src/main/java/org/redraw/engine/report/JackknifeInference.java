package org.redraw.engine.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.replicates.JackknifeEstimate;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.UndefinedException;
import org.redraw.engine.sample.SuppliedWeights;
import org.redraw.engine.sample.Units;
import org.redraw.engine.scheme.DeletedSubsets;

/**
 * Bias, standard error and Student's interval.
 *
 * @param subsets empty if each of some equal parts is deleted once
 * @param design the units of counts or of a survey
 */
public record JackknifeInference(Optional<DeletedSubsets> subsets, Optional<Units> design) implements Inference {
    public JackknifeInference(Optional<DeletedSubsets> subsets) {
        this(subsets, Optional.empty());
    }

    public static JackknifeInference of(Units design) {
        return new JackknifeInference(Optional.empty(), Optional.of(design));
    }

    @Override
    public void report(List<GivenReplicates> outcomes, Reporting to) {
        to.each(outcomes, (outcome, out) -> {
            double tolerance = outcome.tolerance();
            double[] values = outcome.snapped(tolerance);
            double[] changes = Arrays.stream(values)
                    .map(value -> value - outcome.estimate())
                    .toArray();
            Distribution spread = new Distribution(changes);
            if (spread.size() < 2 || (subsets.isEmpty() && spread.undefined() > 0)) {
                throw new UndefinedException("The statistic has a value in " + spread.size() + " of "
                        + Notes.count(values.length, "replicate") + ", too few for the jackknife. Use the bootstrap.");
            }
            outcome.notes().countUndefined(spread.undefined(), values.length);
            if (subsets.isEmpty()
                    && design.flatMap(Units::supplied)
                            .map(SuppliedWeights::isJackknife)
                            .orElse(true)) {
                outcome.notes()
                        .remark("This jackknife holds for smooth statistics only, not for quantiles or extremes.");
            }
            JackknifeEstimate jackknife = subsets.map(deleted -> JackknifeEstimate.of(deleted, spread, tolerance))
                    .orElseGet(() -> new Influence(
                                    design.orElseGet(() -> Units.ofRows(0, changes.length)), changes, tolerance)
                            .jackknife());
            Reporting.student(
                    out,
                    Interval.student(
                            "t",
                            outcome.estimate(),
                            jackknife.standardError(),
                            jackknife.degreesOfFreedom(),
                            out.tails()),
                    jackknife.bias(),
                    values,
                    outcome.notes());
        });
    }
}
