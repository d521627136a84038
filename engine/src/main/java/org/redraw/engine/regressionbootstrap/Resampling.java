package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.estimand.Target;
import org.redraw.engine.inversion.InvertedTest;
import org.redraw.engine.replicates.Runner;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.UndefinedException;

/** One scheme, prepared for one fit. */
interface Resampling {
    String CONDITIONAL = "The variance is conditional on X.";

    String method();

    int count();

    /** Whether the replicates are all possible ones, each once. */
    boolean isEnumerated();

    /** Roughly the operations for one replicate. */
    long cost();

    Replicate newReplicate();

    /** The data's standard error, by the formula that each replicate uses for its own. */
    double standardError(double[] gradient);

    /** Notes what the scheme assumes, and where this fit speaks against it. */
    void checkFit();

    /** Notes what concerns one target, or throws an {@link UndefinedException}. */
    default void checkTarget(Target target, Notes notes) {}

    /** Whether the studentized interval comes from {@link #test} rather than from the replicates' pivots. */
    default boolean inverts(Target target) {
        return false;
    }

    /** The test of a target that the scheme inverts, with distances in units of {@link #standardError}. */
    default InvertedTest test(Target target, Runner runner) {
        throw new UnsupportedOperationException(method());
    }
}
