package org.redraw.engine.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.redraw.engine.output.Heading;

/**
 * Replicates that are known already.
 *
 * @param recomputed the few, counted from 0 and rising, that the recorders compute again as a check
 * @param dataCheck refuses data other than those that the replicates came from
 * @param holds whether there is a series of this result
 */
public record Replay(
        Function<List<Heading>, Recorder> recorders,
        List<Integer> recomputed,
        Consumer<Fingerprint> dataCheck,
        Predicate<Heading> holds) {}
