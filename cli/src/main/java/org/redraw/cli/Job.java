package org.redraw.cli;

import java.util.Collection;
import java.util.function.Function;
import org.redraw.cli.read.Binding;
import org.redraw.engine.Host;
import org.redraw.engine.Output;
import org.redraw.engine.Result;

/** A command whose files are read and whose settings are checked. */
record Job(Collection<Output> outputs, Function<Host, Result> work) {
    static Job of(Binding binding) {
        return new Job(binding.plan().outputs().keySet(), host -> binding.plan().run(binding.rows(), host));
    }
}
