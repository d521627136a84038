package org.redraw.engine.inference;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.redraw.engine.choice.BootstrapScheme;
import org.redraw.engine.choice.IntervalType;
import org.redraw.engine.result.Notes;

/** Which intervals go with which scheme. */
public final class ValidIntervals {
    private ValidIntervals() {}

    /** The interval that runs when this one is asked for. */
    private static IntervalType valid(IntervalType wanted, BootstrapScheme scheme) {
        boolean corrected = wanted == IntervalType.BC || wanted == IntervalType.BCA;
        boolean plain = !corrected && wanted != IntervalType.STUDENTIZED;
        return switch (scheme) {
            case ORDINARY, BALANCED, CLUSTER -> wanted;
            case POISSON -> wanted == IntervalType.STUDENTIZED ? IntervalType.BCA : wanted;
            case BAYESIAN -> IntervalType.PERCENTILE;
            case SMOOTHED -> corrected ? IntervalType.PERCENTILE : wanted;
            case PARAMETRIC -> corrected ? IntervalType.BC : wanted;
            case M_OUT_OF_N, SUBSAMPLING -> plain ? wanted : IntervalType.BASIC;
            case MOVING_BLOCK, CIRCULAR_BLOCK, STATIONARY_BLOCK -> plain ? wanted : IntervalType.PERCENTILE;
        };
    }

    /** The intervals that run, each once, with a remark on each replacement. */
    public static List<IntervalType> of(List<IntervalType> asked, BootstrapScheme scheme, Notes notes) {
        return of(asked, scheme, scheme.label(), notes);
    }

    /** The same for a scheme of another name, whose valid intervals are those of this one. */
    static List<IntervalType> of(List<IntervalType> asked, BootstrapScheme scheme, String name, Notes notes) {
        Set<IntervalType> types = new LinkedHashSet<>();
        for (IntervalType wanted : asked) {
            IntervalType type = valid(wanted, scheme);
            types.add(type);
            if (type != wanted) {
                notes.remark("The " + wanted.label() + " interval is not valid for the " + name + " scheme; the "
                        + type.label() + " interval replaces it.");
            }
        }
        return List.copyOf(types);
    }

    /** The name in the Method column. */
    public static String method(BootstrapScheme scheme, boolean stratified) {
        return (stratified ? "stratified " : "")
                + scheme.label()
                + (scheme == BootstrapScheme.SUBSAMPLING ? "" : " bootstrap");
    }
}
