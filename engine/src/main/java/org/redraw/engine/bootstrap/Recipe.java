package org.redraw.engine.bootstrap;

import java.util.function.Consumer;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Scaling;
import org.redraw.engine.scheme.Scheme;

/**
 * A scheme as it is set up for one result.
 *
 * @param tuning fills the scheme's own column in the summary, if it has one
 */
record Recipe(Scheme scheme, Scaling scaling, Consumer<TableBuilder.Row> tuning) {
    static Recipe of(Scheme scheme) {
        return of(scheme, row -> {});
    }

    static Recipe of(Scheme scheme, Consumer<TableBuilder.Row> tuning) {
        return new Recipe(scheme, Scaling.NONE, tuning);
    }
}
