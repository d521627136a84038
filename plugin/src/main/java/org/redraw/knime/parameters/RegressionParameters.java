package org.redraw.knime.parameters;

import java.util.Set;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.Analysis;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.DesignOptions;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Echo;
import org.redraw.knime.dialog.Sections;

/** Adds what the bootstrap and the jackknife of a regression share. */
public abstract class RegressionParameters extends FitterParameters {
    /** No scheme of a regression is for a series, so the order only serves the check for dependence. */
    protected abstract static class RegressionDialog extends Dialog {
        protected RegressionDialog(Class<? extends RegressionParameters> parameters, Analysis analysis) {
            super(parameters, analysis);
        }

        @Override
        protected final Set<Class<? extends Control<?>>> demoted() {
            return Set.of(DesignControls.OrderBy.class);
        }
    }

    @Persist(configKey = "functions")
    @WidgetReference(TargetControls.Functions.class)
    String functions = "";

    @Persist(configKey = "null-value")
    @WidgetReference(TargetControls.NullValue.class)
    double nullValue = TargetOptions.NULL_VALUE.defaultValue();

    @Persistor(InferenceControls.Direction.class)
    @WidgetReference(InferenceControls.Direction.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    @Widget(
            title = "Mediators",
            description =
                    "Numeric columns through which the predictors may act. Each predictor's total effect is then split into an indirect and a direct one, with the other predictors held fixed.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "mediator")
    @WidgetReference(MediatorControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] mediator = {};

    static final class MediatorControl extends Control<String[]> {}

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(MediatorEcho.class)
    @ValueReference(MediatorEcho.class)
    String mediatorEcho = "";

    static final class MediatorEcho extends Echo {
        MediatorEcho() {
            super(MediatorControl.class);
        }
    }

    @Persist(configKey = "clusters")
    @WidgetReference(DesignControls.Clusters.class)
    String clusters = Choices.NO_COLUMN;

    @Persist(configKey = "strata")
    @WidgetReference(DesignControls.Strata.class)
    String strata = Choices.NO_COLUMN;

    @Widget(
            title = "Second clusters",
            description =
                    "A second column of clusters that crosses the first, as years do firms. Rows may then be related if they share either.")
    @Layout(Sections.Rows.class)
    @Persist(configKey = "second-clusters")
    @WidgetReference(SecondClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String secondClusters = Choices.NO_COLUMN;

    static final class SecondClustersControl extends Control<String> {}

    @Persist(configKey = "population-size")
    @WidgetReference(DesignControls.PopulationSize.class)
    String populationSize = Choices.NO_COLUMN;

    @Persist(configKey = "replicate-weights")
    @WidgetReference(DesignControls.ReplicateWeights.class)
    String[] replicateWeights = {};

    @Persistor(Echo.Unsaved.class)
    @ValueProvider(DesignControls.ReplicateWeights.Text.class)
    @ValueReference(DesignControls.ReplicateWeights.Text.class)
    String replicateWeightsEcho = "";

    @Persist(configKey = "replicate-method")
    @WidgetReference(DesignControls.ReplicateMethod.class)
    String replicateMethod = Choices.word(DesignOptions.REPLICATE_METHOD);

    @Persist(configKey = "fay")
    @WidgetReference(DesignControls.Fay.class)
    double fay = DesignOptions.FAY.defaultValue();

    @Persist(configKey = "replicate-scale")
    @WidgetReference(DesignControls.ReplicateScale.class)
    String replicateScale = "";
}
