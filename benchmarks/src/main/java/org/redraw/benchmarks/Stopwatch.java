package org.redraw.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Wall-clock times. Interference only ever adds time, so the least of several is the most repeatable. */
final class Stopwatch {
    private Stopwatch() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The least time, of at least two rounds and as many as fit the budget. */
    static double least(double budgetSeconds, Runnable work) {
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (int round = 0; round < 2 || spent < budgetSeconds; round++) {
            double seconds = seconds(work);
            least = Math.min(least, seconds);
            spent += seconds;
        }
        return least;
    }

    /** Three significant digits. */
    static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
                : "undefined";
    }
}
