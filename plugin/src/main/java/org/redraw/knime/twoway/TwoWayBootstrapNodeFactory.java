package org.redraw.knime.twoway;

import java.util.List;
import org.redraw.engine.array.TwoWayBootstrap;
import org.redraw.knime.node.ArrayNodeFactory;

/** The node Two-Way Array Bootstrap. */
public final class TwoWayBootstrapNodeFactory extends ArrayNodeFactory {
    public TwoWayBootstrapNodeFactory() {
        super(
                new TwoWayBootstrap(),
                TwoWayBootstrapParameters.class,
                List.of(
                        "ANOVA",
                        "random effects",
                        "inter-rater reliability",
                        "crossed",
                        "raters",
                        "pigeonhole",
                        "variance components",
                        "intraclass correlation",
                        "ICC"));
    }
}
