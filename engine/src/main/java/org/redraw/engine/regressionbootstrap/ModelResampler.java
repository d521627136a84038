package org.redraw.engine.regressionbootstrap;

import java.util.Optional;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.inference.Inversion;
import org.redraw.engine.model.Estimand;
import org.redraw.engine.model.Sandwich;
import org.redraw.engine.regression.EstimandResult;
import org.redraw.engine.regression.Substitute;
import org.redraw.engine.regression.Substitutes;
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

    /** Notes what the scheme assumes. */
    void checkFit();

    /** Notes what concerns all of a target's intervals, or throws an {@link UndefinedException}. */
    default void requireTarget(EstimandResult report) {}

    /** Notes what speaks against one of the scheme's own intervals. */
    default void checkInterval(EstimandResult report, IntervalType type, Notes notes) {
        if (type == IntervalType.STUDENTIZED) {
            report.diagnosis().checkInfluences(notes);
        } else {
            report.diagnosis().checkKnownError(varianceShare(report.sandwich()), notes);
        }
    }

    /** The mean of the replicates' variance over the true one, if the errors are independent and alike. */
    default double varianceShare(Sandwich term) {
        return 1;
    }

    /** What stands in for the studentized interval, where that misses its level on these data. */
    default Optional<Substitute> substitute(EstimandResult report, boolean automatic) {
        Substitutes substitutes = report.substitutes();
        boolean isThin = report.target().isLinear()
                && (report.diagnosis().isTooThinToResample()
                        || (automatic && report.diagnosis().favoursStudent()));
        return substitutes
                .forLopsidedErrors()
                .or(() -> isThin ? Optional.of(substitutes.bellMcCaffrey()) : Optional.empty());
    }

    /** What a target's deviations and errors are multiplied by, for dependence that the draws lack. */
    default double stretch(int target) {
        return 1;
    }

    /** That of two targets, given the replicates'. */
    default double covariance(int first, int second, double ofReplicates) {
        return ofReplicates;
    }

    /** Whether the studentized interval needs each replicate's own standard error. */
    default boolean usesPivots(Estimand target) {
        return !inverts(target);
    }

    /** Whether the studentized interval comes from {@link #test} rather than from the replicates' pivots. */
    default boolean inverts(Estimand target) {
        return false;
    }

    /** The test of a target that the scheme inverts, with distances in units of {@link #standardError}. */
    default Inversion test(Estimand target, Runner runner) {
        throw new UnsupportedOperationException(method());
    }
}
