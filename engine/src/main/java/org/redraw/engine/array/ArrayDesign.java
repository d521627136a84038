package org.redraw.engine.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.redraw.engine.run.Notes;
import org.redraw.engine.sample.Units;

/** One array with the scheme that resamples it for one target. */
interface ArrayDesign {
    Observations data();

    /** The scheme that runs, for the Method column. */
    String method();

    /** A fresh sample, for one thread. */
    ArraySample sample();

    /** The target's value in the population that the scheme draws from; empty if that has no closed form. */
    OptionalDouble centre(double estimate);

    /** Whether a contrast's labels stay in place, so that its replicates are those of no effect. */
    boolean keepsLabelsInPlace();

    /** Whether a contrast is tested by its studentized replicates. */
    boolean studentizesTest();

    /** Where a contrast allows for an effect that varies, the design that does not, as old shards were drawn from. */
    Optional<ArrayDesign> withConstantEffect();

    /** The factor that gives a contrast's replicates the variation that the scheme leaves out. */
    default double stretch() {
        return 1;
    }

    /** Whether no resample can change the target, whatever the data. */
    boolean isInvariant();

    /** For Student's interval, where the studentized one fails. */
    double degreesOfFreedom();

    /** Every scheme's variance for the contrast if that is the target, else for the mean. */
    SchemeComparison comparison();

    /** The units that have to be many for the intervals to cover. */
    List<Extent> extents();

    /** Only if the target is a contrast. */
    ContrastParts contrastParts();

    /** The units that a resample draws whole and independently, if the scheme has such. */
    default Optional<Units> units() {
        return Optional.empty();
    }

    /** Notes what the data's layout and the scheme do to this result. */
    void diagnose(Notes notes);
}
