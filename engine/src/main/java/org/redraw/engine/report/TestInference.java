package org.redraw.engine.report;

import java.util.List;
import org.redraw.engine.inference.Interval;
import org.redraw.engine.inference.NullDistribution;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.run.Concern;

/**
 * A p-value from replicates that obey the null hypothesis.
 *
 * @param exact whether they are all arrangements, the observed one among them
 */
public record TestInference(boolean exact) implements Inference {
    @Override
    public void report(List<GivenReplicates> outcomes, Reporting to) {
        TestFamily family = new TestFamily(to.run(), to.settings());
        to.each(outcomes, (outcome, out) -> {
            double tolerance = outcome.tolerance();
            NullDistribution nulls =
                    new NullDistribution(outcome.series().values(), outcome.estimate(), 0, tolerance, exact);
            Distribution values = new Distribution(nulls.replicates());
            if (values.size() > 0 && values.max() - values.min() <= tolerance) {
                outcome.notes()
                        .warn(
                                Concern.NO_VARIATION,
                                "The statistic is the same in every replicate, so it tests nothing. Use one that depends on the"
                                        + " columns that change rows.");
            }
            family.add(
                    out,
                    outcome.heading().term(),
                    nulls,
                    to.settings().get(StatisticOptions.ALTERNATIVE),
                    outcome.notes(),
                    List.of(Interval.NONE));
        });
        family.adjust();
    }
}
