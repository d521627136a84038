package org.redraw.benchmarks;

import java.io.PrintStream;
import java.util.List;

/** Every simulation, one after the other. */
record Evidence(List<Study> simulations) implements Study {
    @Override
    public String name() {
        return "evidence";
    }

    @Override
    public String purpose() {
        return "All the simulations below.";
    }

    @Override
    public void run(Scale scale, PrintStream out) {
        for (Study simulation : simulations) {
            out.println("## " + simulation.name() + "\n\n" + simulation.purpose() + "\n");
            simulation.run(scale, out);
        }
    }
}
