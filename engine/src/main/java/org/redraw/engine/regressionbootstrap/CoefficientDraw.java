package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.model.Estimand;

/** One thread's current replicate. */
interface CoefficientDraw {
    /** Draws a replicate, and returns its coefficients minus the fitted ones. */
    double[] draw(int replicate);

    default boolean determines(Estimand target) {
        return true;
    }

    /** This replicate's own standard error of a combination of the coefficients. */
    double standardError(double[] gradient);
}
