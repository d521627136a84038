package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.FitterOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;

/** Adds {@link FitterOptions}, which choose among the kinds of model, and sampling weights. */
public abstract class FitterParameters extends ModelParameters {
    @Widget(title = "Model", description = "What is predicted, and how it is fitted.")
    @Layout(Sections.Asked.class)
    @Persist(configKey = "model")
    @WidgetReference(ModelControl.class)
    String model = Choices.word(FitterOptions.MODEL);

    static final class ModelControl extends ChoiceList<String> {
        ModelControl() {
            super(FitterOptions.MODEL);
        }
    }

    @Widget(
            title = "Outcome to model",
            description = "The response's value whose chance is modelled. All other values count against it.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "positive")
    @WidgetReference(PositiveControl.class)
    @TextInputWidget(placeholder = "1, true or yes, or else the later of two values")
    String positive = "";

    static final class PositiveControl extends Control<String> {}

    @Widget(
            title = "Exposure",
            description =
                    "The column of the time or size over which each row's count arose, such as the years at risk. The model is then one of rates.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "exposure")
    @WidgetReference(ExposureControl.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String exposure = Choices.NO_COLUMN;

    static final class ExposureControl extends Control<String> {}

    @Widget(title = "Quantile", description = "The share of the responses that lie below the fit; 0.5 is the median.")
    @Layout(Sections.Details.class)
    @Persist(configKey = "quantile")
    @WidgetReference(FittedQuantileControl.class)
    double quantile = FitterOptions.QUANTILE.defaultValue();

    static final class FittedQuantileControl extends Control<Double> {}

    @Widget(
            title = "Firth's penalty",
            description =
                    "Reduces the bias of small samples, and keeps the coefficients finite where a predictor tells the outcome of some rows without fail (separation).")
    @Layout(Sections.Model.class)
    @Persist(configKey = "firth")
    @WidgetReference(FirthControl.class)
    boolean firth = FitterOptions.FIRTH.defaultValue();

    static final class FirthControl extends Control<Boolean> {}

    @Persist(configKey = "sampling-weights")
    @WidgetReference(DesignControls.SamplingWeights.class)
    String samplingWeights = Choices.NO_COLUMN;
}
