package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;

/** Adds the details of a statistic. A subclass has the statistic itself. */
public abstract class StatisticParameters extends RunParameters {
    @Widget(title = "Quantile", description = "The share of the data below the quantile: 0.9 for the 90th percentile.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "quantile")
    @WidgetReference(QuantileControl.class)
    double quantile = StatisticOptions.QUANTILE.defaultValue();

    static final class QuantileControl extends Control<Double> {}

    @Widget(title = "Share to trim", description = "The share that the trimmed mean cuts from each end.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "trim")
    @WidgetReference(TrimControl.class)
    double trim = StatisticOptions.TRIM.defaultValue();

    static final class TrimControl extends Control<Double> {}
}
