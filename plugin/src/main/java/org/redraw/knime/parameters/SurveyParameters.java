package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.redraw.engine.option.DesignOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Echo;

/** Adds a survey's weights to an analysis of samples. */
public abstract class SurveyParameters extends SampleParameters {
    @Persist(configKey = "sampling-weights")
    @WidgetReference(DesignControls.SamplingWeights.class)
    String samplingWeights = Choices.NO_COLUMN;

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
