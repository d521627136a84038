package org.redraw.engine.regression;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.run.UndefinedException;

/** The results of one group that need a refit for each replicate. Any scheme of row weights can resample them. */
interface Effects {
    /** Starts the name in the column Method. */
    String label();

    List<Effect> all();

    /** How many of them, from the first, the Covariance table lists. */
    int covarying();

    /** Whether a replicate has a standard error of its own for this one. */
    boolean studentizes(int index);

    /** Roughly the operations for one refit. */
    long cost();

    Refitter newRefitter();

    /** Notes what concerns all of a result's intervals, or throws an {@link UndefinedException}. */
    void check(EffectResult result);

    /** The interval that takes the place of the scheme's own, where that would miss its level. */
    Optional<Substitutes.Substitute> substitute(EffectResult result);

    /** Adds the rows that follow from a result's, such as its odds ratio. It is called once all results are written. */
    default void derive(EffectResult result) {}

    /** One thread's fit. */
    interface Refitter {
        FitState refit(double[] multiplicities);

        /** NaN if it is undefined, and infinite under separation. */
        double value(int index);

        /** Only if that result {@link Effects#studentizes}. */
        default double standardError(int index) {
            return Double.NaN;
        }
    }
}
