package org.redraw.knime.oneway;

import java.util.List;
import org.redraw.engine.array.OneWayBootstrap;
import org.redraw.knime.node.ArrayNodeFactory;

/** The node One-Way Array Bootstrap. */
public final class OneWayBootstrapNodeFactory extends ArrayNodeFactory {
    public OneWayBootstrapNodeFactory() {
        super(
                new OneWayBootstrap(),
                OneWayBootstrapParameters.class,
                List.of(
                        "ANOVA",
                        "random effects",
                        "batch",
                        "block",
                        "cluster",
                        "hierarchical",
                        "variance components",
                        "intraclass correlation",
                        "ICC"));
    }
}
