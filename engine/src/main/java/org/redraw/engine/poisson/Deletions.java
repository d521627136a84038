package org.redraw.engine.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.redraw.engine.math.FloatingPoint;
import org.redraw.engine.math.Vectors;
import org.redraw.engine.replicates.Influence;
import org.redraw.engine.sample.Units;

/** The steps of a jackknife over sums: it deletes each unit in turn, or each bucket if the units are many. */
final class Deletions {
    private final boolean ofBuckets;
    private final long[] keys;

    /** For the units of one or more samples. There are no steps if those were not followed. */
    Deletions(List<UnitSlots> samples) {
        this.ofBuckets = samples.stream().anyMatch(UnitSlots::areMany);
        this.keys = ofBuckets
                ? LongStream.range(0, UnitSlots.BUCKETS).toArray()
                : samples.stream()
                        .flatMapToLong(UnitSlots::keys)
                        .distinct()
                        .sorted()
                        .toArray();
    }

    int count() {
        return keys.length;
    }

    /** The slot that each step deletes from a sample; -1 for none. */
    int[] slotsIn(UnitSlots sample) {
        return Arrays.stream(keys)
                .mapToInt(key -> ofBuckets ? (int) key : sample.slot(key))
                .toArray();
    }

    /** Takes the value at each step. */
    Influence influence(double estimate, IntToDoubleFunction without, double tolerance) {
        double[] changes = new double[count()];
        Arrays.setAll(changes, step -> without.applyAsDouble(step) - estimate);
        if (Vectors.length(changes) <= tolerance) {
            Arrays.fill(changes, 0);
        }
        return new Influence(Units.ofRows(0, count()), changes, tolerance);
    }

    /** How many units of equal size would weigh as much as these (Kish's effective size). */
    static double effective(double[] sizes) {
        double total = Arrays.stream(sizes).sum();
        double squares =
                Arrays.stream(sizes).map(size -> size / total * (size / total)).sum();
        // Rounding must not turn 20 equal clusters into fewer than 20.
        return total > 0 ? FloatingPoint.snap(1 / squares, Math.rint(1 / squares), 1e-9) : 0;
    }
}
