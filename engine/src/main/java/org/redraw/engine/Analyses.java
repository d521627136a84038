package org.redraw.engine;

import java.util.List;
import org.redraw.engine.bootstrap.Bootstrap;
import org.redraw.engine.crossvalidation.CrossValidation;

/** Lists the analyses. */
public final class Analyses {
    private Analyses() {}

    /** In the order of the manual. */
    public static List<Analysis> all() {
        return List.of(new Bootstrap(), new CrossValidation());
    }
}
