package org.redraw.engine.scheme;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** A distribution that was fitted to some rows. */
public interface Population {
    DoubleSupplier sampler(UniformRandomProvider random);

    /** A discrete copy, so fine that its statistics differ by a negligible share of their standard errors. */
    List<Atom> atoms();
}
