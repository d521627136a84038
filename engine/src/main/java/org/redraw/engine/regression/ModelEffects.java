package org.redraw.engine.regression;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.fit.FitState;
import org.redraw.engine.run.UndefinedException;

/** The results of one group that need a refit for each replicate. Any scheme of row weights can resample them. */
interface ModelEffects {
    /** Starts the name in the column Method. */
    String label();

    List<ModelEffect> all();

    /** How many of them, from the first, the Covariance table lists. */
    int covarying();

    /** The bootstrap's interval where no {@link #substitute} runs. The studentized one needs each replicate's error. */
    IntervalType suitedInterval(int index);

    /** Roughly the operations for one refit. */
    long cost();

    Refitter newRefitter();

    /** Notes what concerns all of a result's intervals, or throws an {@link UndefinedException}. */
    void check(EffectResult result);

    /** The interval that takes the place of the scheme's own, where that would miss its level. */
    Optional<Substitute> substitute(EffectResult result);

    /** Whether so few events carry a result that no interval from its replicates keeps its level. */
    default boolean isThin(EffectResult result) {
        return false;
    }

    /** Student's interval, where a scheme has no better. It may add a warning to the result's notes. */
    default Substitute student(EffectResult result, double error) {
        return result.student(error);
    }

    /** Adds the rows that follow from a result's, such as its odds ratio. It is called after the covarying ones. */
    default void derive(EffectResult result) {}

    /** One thread's fit. */
    interface Refitter {
        FitState refit(double[] multiplicities);

        /** NaN if it is undefined, and infinite under separation. */
        double value(int index);

        /** Only for a result that is studentized. */
        default double standardError(int index) {
            return Double.NaN;
        }
    }
}
