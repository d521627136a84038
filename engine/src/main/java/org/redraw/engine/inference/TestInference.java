package org.redraw.engine.inference;

import java.util.List;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.pvalue.NullDistribution;
import org.redraw.engine.pvalue.TestFamily;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Fields;

/**
 * A p-value from replicates that obey the null hypothesis.
 *
 * @param exact whether they are all arrangements, the observed one among them
 */
public record TestInference(boolean exact) implements Inference {
    @Override
    public void report(List<Outcome> outcomes, Reporting to) {
        TestFamily family = new TestFamily(to.run(), to.settings());
        to.each(outcomes, outcome -> {
            Replicated.Anchor observed = outcome.anchor();
            NullDistribution nulls =
                    new NullDistribution(outcome.series().values(), observed.value(), 0, observed.tolerance(), exact);
            Distribution values = new Distribution(nulls.replicates());
            if (values.size() > 0 && values.max() - values.min() <= observed.tolerance()) {
                outcome.notes()
                        .warn(
                                "The statistic is the same in every replicate, so it tests nothing. Use one that depends on the"
                                        + " columns that change rows.");
            }
            TestFamily.Names names = new TestFamily.Names(
                    outcome.heading(), to.method(), outcome.heading().term());
            family.add(names, nulls, to.settings().get(StatisticOptions.ALTERNATIVE), outcome.notes())
                    .row()
                    .number(Fields.ESTIMATE, observed.value());
        });
        family.adjust();
    }
}
