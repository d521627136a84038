package org.redraw.engine.diagnosis;

import java.util.function.DoublePredicate;
import org.redraw.engine.inference.Events;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Survey;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.Frequencies;
import org.redraw.engine.statistic.StatisticSpec;
import org.redraw.engine.statistic.Values;

/** Events, or the rows beyond a quantile, that lie in a few of many clusters. A sample easily lacks the cluster that has most. */
final class FewCarriers {
    private static final int FEWEST = 10;

    /** Where a larger share of the clusters carry some, it is the clusters that are few. */
    private static final double LARGEST_SHARE = 0.4;

    /** With fewer such rows in a carrier, they are nearly independent, and the intervals that count them hold. */
    private static final double BUNCHED = 2;

    /** Fewer carriers cannot show whether they are. */
    private static final double FEWEST_TO_TELL = 4;

    private FewCarriers() {}

    static void check(Evidence evidence, StatisticSpec spec, String unit, Notes notes) {
        Units units = evidence.units();
        Values values = evidence.layout();
        boolean clustered = units.survey().map(Survey::isClustered).orElse(!units.areRows());
        boolean events = spec.isAdditive() && Double.isFinite(Events.rarest(values));
        if (!clustered || !(events || spec.probability().isPresent())) {
            return;
        }
        for (int sample = 0; sample < values.samples(); sample++) {
            Frequencies own = new Frequencies(values.only(sample));
            double edge = events ? 0.5 : own.quantile(spec.probability().orElseThrow());
            int side = own.count(value -> value > edge) <= own.count(value -> value < edge) ? 1 : -1;
            DoublePredicate rare = value -> side * (value - edge) > 0;
            double carriers = effectiveUnits(evidence, sample, rare);
            boolean mayBeBunched = carriers < FEWEST_TO_TELL || own.count(rare) > BUNCHED * carriers;
            if (mayBeBunched
                    && carriers < Math.min(FEWEST, LARGEST_SHARE * effectiveUnits(evidence, sample, any -> true))) {
                notes.warn(
                        Concern.RARE_EVENTS,
                        "Rare events: a few " + unit + "s hold most "
                                + (events ? "rows of the rarer outcome" : "rows beyond the quantile")
                                + ", so this method can understate the uncertainty. Collect more " + unit + "s.");
            }
        }
    }

    /** Kish's, of a sample's rows that pass a test; NaN if none does. */
    private static double effectiveUnits(Evidence evidence, int sample, DoublePredicate holds) {
        Values values = evidence.layout();
        double[] held = evidence.units()
                .sums(row -> (row >= values.start(sample) && row < values.end(sample) && holds.test(values.x()[row]))
                        ? Frequencies.of(values, row)
                        : 0);
        return Vectors.effectiveSize(held);
    }
}
