package org.redraw.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.redraw.engine.option.ModelOptions;

/** Adds {@link ModelOptions}, which state a linear model. */
public abstract class ModelParameters extends RunParameters {
    @Widget(title = "Response", description = "The numeric column to predict.")
    @Persist(configKey = "response")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String response = Choices.NO_COLUMN;

    @Widget(
            title = "Predictors",
            description =
                    "The columns to predict from. Text and Boolean columns are factors. A column that has another role in this dialog, such as the response, is skipped.")
    @Persist(configKey = "predictors")
    @Layout(Sections.Data.Columns.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter predictors = new ColumnFilter();

    @Widget(
            title = "Categorical predictors",
            description = "Those of the predictors whose numbers are labels, so that they enter as factors.")
    @Persist(configKey = "categorical")
    @Layout(Sections.Model.class)
    @ChoicesProvider(Choices.NumericColumnsWithoutRole.class)
    String[] categorical = {};

    @Widget(
            title = "Weights",
            description = "The column of weights for weighted least squares. A row of weight 0 is left out.")
    @Persist(configKey = "weights")
    @Layout(Sections.Model.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String weights = Choices.NO_COLUMN;

    @Widget(title = "Intercept", description = "Whether the model has a constant.")
    @Persist(configKey = "intercept")
    @Layout(Sections.Model.class)
    boolean intercept = ModelOptions.INTERCEPT.defaultValue();
}
