package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Labels;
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

    @Widget(
            title = "Formula",
            description =
                    "Statistics and numbers, joined by + - * / ^, brackets, exp, log and sqrt. Name columns, as in <i>sum(revenue)/sum(sessions)</i>, or write x for each of the included columns, as in <i>mean(x)/sd(x)</i>. The statistics are mean, sum, sd, var, cv, median, quantile(x, 0.9), trimmed-mean(x, 0.1), mad, iqr, gini, geometric-mean, skewness, kurtosis, min, max, proportion(x, yes), and of two columns cor, spearman, kendall, cov and weighted-mean. Put a name that has brackets or commas in [ ].")
    @Layout(Sections.Details.class)
    @Persist(configKey = "expression")
    @WidgetReference(ExpressionControl.class)
    @TextInputWidget(placeholder = "mean(x)/sd(x)")
    String expression = "";

    static final class ExpressionControl extends Control<String> {}

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(Labels.PreviousSource.class)
    @ValueReference(Labels.PreviousSource.class)
    String previousLabelSource = "";
}
