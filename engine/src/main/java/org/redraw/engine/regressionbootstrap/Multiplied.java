package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;

/** A scheme that draws {@link Multipliers}. */
abstract class Multiplied implements ModelResampler {
    /** With fewer rows or clusters, two-point weights have too few patterns for a smooth test. */
    private static final int FEW_UNITS = 12;

    final GroupFit fit;
    final Multipliers multipliers;

    Multiplied(GroupFit fit) {
        this.fit = fit;
        this.multipliers = new Multipliers(fit.settings(), fit.units().count(), fit.stream());
    }

    void warnOfFewPatterns() {
        int units = fit.units().count();
        if (units < FEW_UNITS && multipliers.hasTwoPoints()) {
            fit.notes()
                    .warn(
                            Concern.FEW_REPLICATES,
                            "With " + Notes.count(units, fit.isClustered() ? "cluster" : "row")
                                    + ", two-point weights have only " + (1 << units)
                                    + " patterns, so p-values and intervals are coarse. Use Webb's weights: set option "
                                    + RegressionBootstrapOptions.MULTIPLIERS + " to 'webb'.");
        }
    }

    @Override
    public int count() {
        return multipliers.count();
    }

    @Override
    public boolean isEnumerated() {
        return multipliers.isEnumerated();
    }

    @Override
    public long cost() {
        return (long) fit.units().count() * fit.model().rank();
    }
}
