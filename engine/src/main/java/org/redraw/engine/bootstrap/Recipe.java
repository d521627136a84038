package org.redraw.engine.bootstrap;

import java.util.function.Consumer;
import org.redraw.engine.result.TableBuilder;
import org.redraw.engine.scheme.Scheme;

/**
 * A scheme as it is set up for one result.
 *
 * @param scale turns a replicate's error into one of the estimate; 1 unless resamples are smaller than the data
 * @param biasScale the same for the mean of the errors
 * @param tuning fills the scheme's own column in the summary, if it has one
 */
record Recipe(Scheme scheme, double scale, double biasScale, Consumer<TableBuilder.Row> tuning) {
    static Recipe of(Scheme scheme) {
        return of(scheme, row -> {});
    }

    static Recipe of(Scheme scheme, Consumer<TableBuilder.Row> tuning) {
        return new Recipe(scheme, 1, 1, tuning);
    }
}
