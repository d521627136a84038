package org.redraw.benchmarks;

/** How much of a study to run; 1 gives the figures in the documentation. */
record Scale(double factor) {
    Scale {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new IllegalArgumentException("The scale must be a number above 0, not " + factor + ".");
        }
    }

    /** The number of simulations to run in place of the full number; at least two, to give a standard error. */
    int of(int simulations) {
        return Math.max(2, (int) Math.rint(simulations * factor));
    }
}
