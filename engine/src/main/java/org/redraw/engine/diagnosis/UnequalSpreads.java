package org.redraw.engine.diagnosis;

import java.util.Arrays;
import org.redraw.engine.math.Distribution;
import org.redraw.engine.run.Concern;
import org.redraw.engine.run.Notes;
import org.redraw.engine.statistic.Values;

/** Samples that differ in both spread and size, on which a test that pools them rejects too often or too seldom. */
public final class UnequalSpreads {
    private static final double VARIANCE_FACTOR = 1.3;
    private static final double CRITICAL_T = 2.6;
    private static final int FEWEST_ROWS_TO_STUDENTIZE = 20;

    private UnequalSpreads() {}

    /** Studentizing cures the problem, but only in large enough samples. */
    public static void check(Values values, boolean studentized, String remedy, Notes notes) {
        boolean small = values.smallestSample() < FEWEST_ROWS_TO_STUDENTIZE;
        if (values.samples() == 2
                && values.smallestSample() > 2
                && (small || !studentized)
                && matters(values)
                && isReal(values)) {
            notes.warn(
                    Concern.UNEQUAL_SPREADS,
                    "The samples differ in spread and in size, so as a test of location alone this one misses its level."
                            + " Use " + (small ? "the shifted, studentized bootstrap test" : remedy) + ".");
        }
    }

    /** Compares the variance of the mean difference with the one that pooling gives it. */
    private static boolean matters(Values values) {
        double ratio = Math.pow(sample(values, 0).sd() / sample(values, 1).sd(), 2);
        double first = values.sampleSize(0);
        double second = values.sampleSize(1);
        double pooledOverTrue =
                Double.isInfinite(ratio) ? first / second : (ratio / second + 1 / first) / (ratio / first + 1 / second);
        return Math.abs(Math.log(pooledOverTrue)) > Math.log(VARIANCE_FACTOR);
    }

    /** Brown and Forsythe's test, which unlike a ratio of variances does not take long tails for unequal spreads. */
    private static boolean isReal(Values values) {
        Distribution first = new Distances(values.x(), 0, values.end(0)).distribution();
        Distribution second = new Distances(values.x(), values.start(1), values.end(1)).distribution();
        double squares = (first.size() - 1) * Math.pow(first.sd(), 2) + (second.size() - 1) * Math.pow(second.sd(), 2);
        double error = Math.sqrt(squares / (values.size() - 2) * (1.0 / first.size() + 1.0 / second.size()));
        return Math.abs(first.mean() - second.mean()) > CRITICAL_T * error;
    }

    private static Distribution sample(Values values, int sample) {
        return new Distribution(Arrays.copyOfRange(values.x(), values.start(sample), values.end(sample)));
    }
}
