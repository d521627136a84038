package org.redraw.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.option.BootstrapOptions;

/** Adds the list of statistics that the bootstrap and the jackknife estimate. */
public abstract class EstimateParameters extends SampleParameters {
    @Widget(
            title = "Statistics",
            description =
                    "What to estimate. Correlations, covariance, ratio of means and weighted mean take two columns, and cannot be mixed with the others.")
    @Persist(configKey = "statistic")
    @Layout(Sections.Statistic.Name.class)
    @ChoicesProvider(StatisticChoices.class)
    @ValueReference(Statistics.class)
    String[] statistic = Choices.words(BootstrapOptions.STATISTIC);

    @Persistor(ListEcho.Unsaved.class)
    @ValueProvider(StatisticEcho.class)
    @ValueReference(Watched.Statistic.class)
    String statisticEcho = "";

    interface Statistics extends ParameterReference<String[]> {}

    static final class StatisticEcho extends ListEcho {
        StatisticEcho() {
            super(Statistics.class);
        }
    }

    static final class StatisticChoices extends Choices.OfOption {
        StatisticChoices() {
            super(BootstrapOptions.STATISTIC);
        }
    }
}
