package org.redraw.engine.resample;

import java.util.Optional;
import java.util.function.IntFunction;
import org.redraw.engine.report.Inference;

/**
 * A scheme as it is set up for one table.
 *
 * @param maps the resample with each number, counted from 0; any thread may ask
 * @param jackknife the deletions that give BCa its acceleration, where BCa is valid
 */
record RowSampler(
        String method,
        int count,
        boolean random,
        IntFunction<RowMap> maps,
        Inference inference,
        Optional<Jackknifed> jackknife) {
    /** The parts to delete in turn, and whether they are random groups. */
    record Jackknifed(Frame.Parts parts, boolean grouped) {}

    /** A scheme without BCa. */
    RowSampler(String method, int count, boolean random, IntFunction<RowMap> maps, Inference inference) {
        this(method, count, random, maps, inference, Optional.empty());
    }
}
