package org.redraw.engine.report;

import java.util.List;
import java.util.Optional;
import org.redraw.engine.choice.BootstrapScheme;

/** The methods of Redraw whose replicates and estimates suffice to give their result again. */
public final class KnownMethods {
    private static final List<BootstrapScheme> UNADJUSTED = List.of(
            BootstrapScheme.ORDINARY,
            BootstrapScheme.BALANCED,
            BootstrapScheme.CLUSTER,
            BootstrapScheme.POISSON,
            BootstrapScheme.CIRCULAR_BLOCK,
            BootstrapScheme.STATIONARY_BLOCK);

    private KnownMethods() {}

    /** The inference for a name in the Method column. */
    public static Optional<Inference> inference(String method) {
        if (method.matches("random (stratified )?(permutation|sign-flip) test(, studentized|, skew-corrected)?")) {
            return Optional.of(new TestInference(false));
        }
        return UNADJUSTED.stream()
                .filter(scheme -> method.equals(BootstrapSummary.method(scheme, false))
                        || method.equals(BootstrapSummary.method(scheme, true)))
                .findFirst()
                .map(BootstrapInference::of);
    }
}
