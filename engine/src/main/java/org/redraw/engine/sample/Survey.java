package org.redraw.engine.sample;

import java.util.Optional;
import org.redraw.engine.math.Vectors;

/** What a survey adds to its {@link Units}. */
public final class Survey {
    private final double[] corrections;
    private final boolean clustered;
    private final Optional<SuppliedWeights> supplied;

    Survey(double[] corrections, boolean clustered, Optional<SuppliedWeights> supplied) {
        this.corrections = corrections;
        this.clustered = clustered;
        this.supplied = supplied;
    }

    /** The share of a stratum's population that was not drawn; 1 if that is unknown. */
    public double correction(int cell) {
        return corrections[cell];
    }

    public double largestCorrection() {
        return Vectors.largest(corrections);
    }

    /** Whether its units are clusters rather than rows. */
    public boolean isClustered() {
        return clustered;
    }

    /** With them each row is a unit, and only they say how the rows vary together. */
    public Optional<SuppliedWeights> supplied() {
        return supplied;
    }
}
