package org.redraw.engine.diagnosis;

import java.util.Optional;
import org.redraw.engine.choice.Statistic;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.SuppliedWeights;
import org.redraw.engine.sample.Units;
import org.redraw.engine.statistic.StatisticSpec;

/** What can go wrong in a survey alone. */
public final class SurveyChecks {
    private SurveyChecks() {}

    /** For an interval on the design's degrees of freedom. The remedy is a sentence. */
    public static void checkDegrees(Units units, String remedy, Notes notes) {
        if (units.survey().isPresent() && units.effectiveDegrees() < units.designDegrees()) {
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "Unequal weights: a few " + units.noun()
                            + "s carry most of them, so this interval tends to be too short. " + remedy);
        }
    }

    /** Returns whether it has warned, as the usual remedies are no schemes of a survey. */
    public static boolean checkExtreme(StatisticSpec spec, Units units, Notes notes) {
        boolean fails = units.survey().isPresent() && spec.is(Statistic.Trait.EXTREME);
        if (fails) {
            Unsmooth.warnOfExtreme(spec.label(), "Use a quantile, such as 0.01 or 0.99.", notes);
        }
        return fails;
    }

    /** For a standard error from the stratified jackknife, or from a file's replicate weights. */
    public static void checkJackknife(StatisticSpec spec, Units units, Notes notes) {
        Optional<SuppliedWeights> supplied = units.supplied();
        if (!checkExtreme(spec, units, notes)
                && !spec.isSmooth()
                && supplied.map(SuppliedWeights::isJackknife).orElse(true)) {
            notes.warn(
                    Concern.UNSMOOTH,
                    "Unsmooth statistic: a jackknife's standard error is unreliable for the " + spec.label() + ". "
                            + (spec.probability().isPresent()
                                    ? "Report the automatic interval, which does not rest on it."
                                    : supplied.isPresent() ? "Use the sd." : "Use the bootstrap's survey scheme."));
        }
    }
}
