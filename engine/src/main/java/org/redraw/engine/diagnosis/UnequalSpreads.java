package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.replicates.Distribution;
import org.redraw.engine.result.Notes;
import org.redraw.engine.statistic.Values;

/** Samples that differ in both spread and size, on which a test that pools them rejects too often or too seldom. */
public final class UnequalSpreads {
    private static final double VARIANCE_FACTOR = 1.3;
    private static final double CRITICAL_Z = 3;

    private UnequalSpreads() {}

    /** Compares the variance of the first two samples' mean difference with the one that pooling gives it. */
    public static void check(Values values, String remedy, Notes notes) {
        if (values.samples() != 2 || values.smallestSample() < 3) {
            return;
        }
        double ratio = Math.pow(sd(values, 0) / sd(values, 1), 2);
        double first = values.sampleSize(0);
        double second = values.sampleSize(1);
        double pooledOverTrue = (ratio / second + 1 / first) / (ratio / first + 1 / second);
        boolean real = Math.abs(Math.log(ratio)) > CRITICAL_Z * Math.sqrt(2 / (first - 1) + 2 / (second - 1));
        if (real && Math.abs(Math.log(pooledOverTrue)) > Math.log(VARIANCE_FACTOR)) {
            notes.warn(
                    "The samples differ in spread and in size, so as a test of location alone this one misses its level."
                            + " Use " + remedy + ".");
        }
    }

    private static double sd(Values values, int sample) {
        return new Distribution(Arrays.copyOfRange(values.x(), values.start(sample), values.end(sample))).sd();
    }
}
