package org.redraw.engine.array;

import org.redraw.engine.choice.Statistic;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/**
 * The units whose number limits what an array can tell: its blocks, rows or columns.
 *
 * @param effective how many units of equal size would weigh as these do
 */
record Extent(String noun, int count, double effective) {
    // Below these numbers of units, intervals covered too little in the simulations that docs/arrays.md reports.
    private static final int FOR_A_MEAN = 6;
    private static final int FOR_WITHIN_OR_SHARE = 20;
    private static final int FOR_A_SPREAD = 50;
    private static final int FOR_A_PLAIN_LOCATION = 30;
    private static final int FOR_A_PLAIN_SPREAD = 200;

    /** From each value's unit, counted from 0 without gaps. */
    static Extent of(String noun, int[] unitOfValue) {
        Units units = Units.ofClusters(unitOfValue);
        return new Extent(noun, units.count(), units.effectiveCount(0));
    }

    Extent orSmaller(Extent other) {
        return other.effective < effective ? other : this;
    }

    /** Counts to the nearest unit, so that one missing value does not tip six blocks over the limit. */
    void warnIfFew(ArrayEstimand target, boolean studentized, Notes notes) {
        long weight = Math.round(effective);
        if (weight < needed(target, studentized)) {
            boolean remedy = !studentized && target.isSmooth();
            notes.warn(
                    Concern.SMALL_SAMPLE,
                    "With " + Notes.count(count, noun)
                            + (weight < count ? " so unequal that they weigh as " + weight : "")
                            + ", the interval may cover too little, above all if the data are skewed."
                            + (remedy ? " The studentized interval covers better." : ""));
        }
    }

    private static int needed(ArrayEstimand target, boolean studentized) {
        boolean location = target.isLinear()
                || (target instanceof ColumnStatistic library && library.spec().is(Statistic.Trait.LOCATION));
        if (!studentized) {
            return location ? FOR_A_PLAIN_LOCATION : FOR_A_PLAIN_SPREAD;
        }
        if (target instanceof Component component && (component.isShare() || component == Component.WITHIN)) {
            return FOR_WITHIN_OR_SHARE;
        }
        return location ? FOR_A_MEAN : FOR_A_SPREAD;
    }
}
