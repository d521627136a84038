package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.regression.GroupFit;

/** A scheme that draws {@link Multipliers}. */
abstract class Multiplied implements Resampling {
    final GroupFit fit;
    final Multipliers multipliers;

    Multiplied(GroupFit fit) {
        this.fit = fit;
        this.multipliers = new Multipliers(fit.settings(), fit.units().count(), fit.stream());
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
