package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.estimand.Target;

/** One thread's current replicate. */
interface Replicate {
    /** Draws a replicate, and returns its coefficients minus the fitted ones. */
    double[] draw(int replicate);

    default boolean determines(Target target) {
        return true;
    }

    /** This replicate's own standard error of a combination of the coefficients. */
    double standardError(double[] gradient);
}
