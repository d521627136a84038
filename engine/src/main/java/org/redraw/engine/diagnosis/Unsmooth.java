package org.redraw.engine.diagnosis;

import org.redraw.engine.choice.Statistic;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.TermData;
import org.redraw.engine.statistic.StatisticSpec;

/** Statistics that move in jumps, whose replicates pile up on a few of the data's values. */
public final class Unsmooth {
    private static final double LARGEST_ATOM = 0.1;
    private static final int FEWEST_ROWS = 50;
    private static final int FEWEST_ROWS_BEYOND = 10;

    private Unsmooth() {}

    /** For the basic interval, and the plain shifted test that it inverts. */
    public static void checkReflected(StatisticSpec spec, Notes notes) {
        if (spec.is(Statistic.Trait.QUANTILE)) {
            notes.warn(
                    "Unsmooth statistic: reflecting the replicates of the " + spec.label()
                            + " about the estimate makes"
                            + " an interval cover too little, and a test reject too often. Use the percentile or the studentized method.");
        }
    }

    /** For schemes that draw as many of the data's rows as there are. */
    public static void check(TermData data, Distribution replicates, Notes notes) {
        StatisticSpec spec = data.spec();
        int rows = data.sample().values().smallestSample();
        if (spec.is(Statistic.Trait.EXTREME)) {
            notes.warn("Unsmooth statistic: no resample passes the data's extreme, so this bootstrap fails for the "
                    + spec.label()
                    + " at any sample size. Use the m-out-of-n or the subsampling scheme with the basic"
                    + " interval, and with rate 1 for bounded data.");
        } else if (spec.statistic() == Statistic.QUANTILE
                && rows * Math.min(spec.parameter(), 1 - spec.parameter()) < FEWEST_ROWS_BEYOND) {
            notes.warn("Unsmooth statistic: fewer than " + FEWEST_ROWS_BEYOND
                    + " rows lie beyond this quantile, too few to"
                    + " show its uncertainty. Use the parametric scheme, or a quantile nearer the middle.");
        } else if (!spec.isSmooth() && (rows < FEWEST_ROWS || replicates.largestAtom() > LARGEST_ATOM)) {
            notes.warn("Unsmooth statistic: the replicates of the " + spec.label() + " pile up on a few values, so the"
                    + " result is rough. Prefer the percentile interval, or for continuous data the smoothed scheme.");
        }
    }
}
