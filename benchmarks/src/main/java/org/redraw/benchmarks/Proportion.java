package org.redraw.benchmarks;

import java.util.Locale;

/** Counts how often something happens in independent simulations. */
final class Proportion {
    private int hits;
    private int trials;

    void add(boolean hit) {
        hits += hit ? 1 : 0;
        trials++;
    }

    int trials() {
        return trials;
    }

    double value() {
        return (double) hits / trials;
    }

    double monteCarloError() {
        return Math.sqrt(value() * (1 - value()) / trials);
    }

    /** Such as {@code 0.950 ± 0.003}, with one standard error. */
    @Override
    public String toString() {
        return trials == 0 ? "–" : String.format(Locale.ROOT, "%.3f ± %.3f", value(), monteCarloError());
    }
}
