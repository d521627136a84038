package org.redraw.engine.bootstrap;

import java.util.Optional;
import java.util.function.Consumer;
import org.redraw.engine.output.TableBuilder;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.scheme.Scheme;

/**
 * A scheme as it is set up for one result.
 *
 * @param tuning fills the scheme's own column in the summary, if it has one
 * @param series for the block schemes
 */
record TunedScheme(Scheme scheme, Scaling scaling, Consumer<TableBuilder.Row> tuning, Optional<SeriesError> series) {
    TunedScheme(Scheme scheme, Scaling scaling, Consumer<TableBuilder.Row> tuning) {
        this(scheme, scaling, tuning, Optional.empty());
    }

    static TunedScheme of(Scheme scheme) {
        return of(scheme, row -> {});
    }

    static TunedScheme of(Scheme scheme, Consumer<TableBuilder.Row> tuning) {
        return new TunedScheme(scheme, Scaling.NONE, tuning);
    }
}
