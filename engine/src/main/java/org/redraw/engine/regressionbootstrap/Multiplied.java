package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.option.RegressionBootstrapOptions;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.GroupFit;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/** A scheme that draws {@link Multipliers}. */
abstract class Multiplied implements ModelResampler {
    /** With fewer rows or clusters, two-point weights have too few patterns for a smooth test. */
    private static final int FEW_UNITS = 12;

    /** With fewer, a p-value moves in steps of more than 0.01. */
    private static final int TOO_FEW_UNITS = 8;

    final GroupFit fit;
    final Units units;
    final Multipliers multipliers;

    Multiplied(GroupFit fit) {
        this(fit, fit.units());
    }

    Multiplied(GroupFit fit, Units units) {
        this.fit = fit;
        this.units = units;
        int size = units.sampleSize(0);
        int most = fit.checks().twoWay().map(both -> both.more().count()).orElse(size);
        this.multipliers = new Multipliers(fit.settings(), size, most, fit.stream());
    }

    @Override
    public void checkInterval(EstimandResult report, IntervalType type, Notes notes) {
        ModelResampler.super.checkInterval(report, type, notes);
        int size = units.sampleSize(0);
        if (size >= FEW_UNITS || !multipliers.hasTwoPoints()) {
            return;
        }
        String text = "With " + Notes.count(size, fit.unitNoun()) + ", two-point weights have only " + (1 << size)
                + " patterns, so p-values and intervals are coarse. Set option "
                + RegressionBootstrapOptions.MULTIPLIERS + " to 'webb'.";
        if (size < TOO_FEW_UNITS) {
            notes.warn(Concern.FEW_REPLICATES, text);
        } else {
            notes.remark(text);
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
        return (long) units.count() * fit.model().rank();
    }
}
