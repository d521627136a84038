package org.redraw.benchmarks;

import java.io.PrintStream;

/** One simulation or timing. It is seeded, so that a simulation prints the same figures in every run. */
interface Study {
    /** The name on the command line, such as {@code two-way-coverage}. */
    String name();

    /** One sentence on what it measures. */
    String purpose();

    /** Prints the results as Markdown. */
    void run(Scale scale, PrintStream out);
}
