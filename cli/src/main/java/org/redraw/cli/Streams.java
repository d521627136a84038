package org.redraw.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import org.redraw.cli.write.Terminal;

/**
 * A run's standard streams.
 *
 * @param interactive whether a person is watching, who would like to see progress
 * @param terminal whether the standard output is a terminal, even if the input is a pipe
 */
record Streams(InputStream in, PrintWriter out, PrintWriter err, boolean interactive, boolean terminal) {
    /** One line on standard error. */
    void tell(String message) {
        err.println("redraw: " + Terminal.inert(message));
    }
}
