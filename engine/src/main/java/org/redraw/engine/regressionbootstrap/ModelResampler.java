package org.redraw.engine.regressionbootstrap;

import org.redraw.engine.inference.Inversion;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.run.Notes;
import org.redraw.engine.run.Runner;
import org.redraw.engine.run.UndefinedException;

/** One scheme, prepared for one fit. */
interface ModelResampler {
    String CONDITIONAL = "The variance is conditional on X.";

    String method();

    int count();

    /** Whether the replicates are all possible ones, each once. */
    boolean isEnumerated();

    /** Roughly the operations for one replicate. */
    long cost();

    CoefficientDraw newReplicate();

    /** The data's standard error, by the formula that each replicate uses for its own. */
    double standardError(double[] gradient);

    /** Notes what the scheme assumes, and where this fit speaks against it. */
    void checkFit();

    /** Notes what concerns one target, or throws an {@link UndefinedException}. */
    default void checkTarget(Estimand target, Notes notes) {}

    /** Whether the studentized interval comes from {@link #test} rather than from the replicates' pivots. */
    default boolean inverts(Estimand target) {
        return false;
    }

    /** The test of a target that the scheme inverts, with distances in units of {@link #standardError}. */
    default Inversion test(Estimand target, Runner runner) {
        throw new UnsupportedOperationException(method());
    }
}
