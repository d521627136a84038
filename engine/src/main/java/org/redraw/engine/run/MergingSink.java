package org.redraw.engine.run;

import java.io.Serializable;

/** A sink whose rows may be dealt to several of its kind, on any machines, and whose sums then add up. */
public interface MergingSink extends OnePass.Sink {
    /** Says which part of the rows is to come, counted from 0. A whole table is part 0. */
    void beginPart(int part);

    /** Ends the part. */
    Serializable sums();

    /** Adds the {@link #sums} of a sink with the same settings, and uses them up. No rows may follow. */
    void merge(Serializable sums);
}
