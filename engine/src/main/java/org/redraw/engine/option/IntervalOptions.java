package org.redraw.engine.option;

import java.util.List;
import org.redraw.engine.choice.IntervalType;

/** The option of the analyses whose method has an interval of its own. */
public final class IntervalOptions {
    public static final Option<List<IntervalType>> INTERVAL = new Option<>(
            "interval",
            "The confidence intervals to give. Without it, the method's own, which also replaces any that is not valid for the method, with a note.",
            List.of(),
            Domain.oneOf(List.of(IntervalType.values())).several(0));

    private IntervalOptions() {}
}
