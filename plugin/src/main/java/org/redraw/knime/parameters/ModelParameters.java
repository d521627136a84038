package org.redraw.knime.parameters;

import java.util.List;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.ModelOptions;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.ColumnGuess;
import org.redraw.knime.dialog.ColumnTypes;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Guess;
import org.redraw.knime.dialog.GuessedColumn;
import org.redraw.knime.dialog.GuessedFilter;
import org.redraw.knime.dialog.Question;
import org.redraw.knime.dialog.Sections;

/** Adds {@link ModelOptions}, which state a linear model, and the design that every model takes. */
public abstract class ModelParameters extends RunParameters {
    @Widget(
            title = "Response",
            description = "The column to predict. Only a logistic model takes one that is not numeric.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "response")
    @WidgetReference(ResponseControl.class)
    @ChoicesProvider(ResponseControl.Offers.class)
    String response = Choices.NO_COLUMN;

    static final class ResponseControl extends GuessedColumn {
        ResponseControl() {
            super(
                    ModelOptions.RESPONSE,
                    ColumnTypes::isReadable,
                    () -> List.of(Question.needs(ModelOptions.RESPONSE, ColumnGuess::response)));
        }

        static final class Offers extends Guess.Offers {}
    }

    @Widget(
            title = "Predictors",
            description =
                    "The columns to predict from. Text and Boolean columns are factors. A column that has another role in this dialog, such as the response, is skipped.")
    @Layout(Sections.Columns.class)
    @Persist(configKey = "predictors")
    @WidgetReference(PredictorsControl.class)
    @ChoicesProvider(Choices.Columns.class)
    ColumnFilter predictors = new ColumnFilter();

    static final class PredictorsControl extends GuessedFilter {
        PredictorsControl() {
            super(ColumnGuess::predictors);
        }
    }

    @Widget(
            title = "Categorical predictors",
            description = "Those of the predictors whose numbers are labels, so that they enter as factors.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "categorical")
    @WidgetReference(CategoricalControl.class)
    @ChoicesProvider(Choices.NumericColumnsWithoutRole.class)
    String[] categorical = {};

    static final class CategoricalControl extends Control<String[]> {}

    @Widget(
            title = "Interactions",
            description =
                    "Products of columns to add to the predictors, separated by commas, such as <tt>treated:after, dose:sex</tt>. With an interaction, one predictor's effect may depend on another. Keep its columns among the predictors too.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "interactions")
    @WidgetReference(InteractionsControl.class)
    @TextInputWidget(placeholder = "None")
    String interactions = "";

    static final class InteractionsControl extends Control<String> {}

    @Widget(
            title = "Reference levels",
            description =
                    "The level that a factor's other levels are compared with, such as <tt>arm=placebo, region=North</tt>.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "reference")
    @WidgetReference(ReferenceControl.class)
    @TextInputWidget(placeholder = "The first in sorted order")
    String reference = "";

    static final class ReferenceControl extends Control<String> {}

    @Widget(
            title = "Precision weights",
            description =
                    "The column that says how precise each row is, for weighted least squares. A row of weight 0 is left out. A survey's weights and counts of equal rows do not belong here: they would give wrong intervals.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "weights")
    @WidgetReference(WeightsControl.class)
    @ChoicesProvider(Choices.OneNumericColumn.class)
    String weights = Choices.NO_COLUMN;

    static final class WeightsControl extends Control<String> {}

    @Widget(title = "Intercept", description = "Whether the model has a constant.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "intercept")
    @WidgetReference(InterceptControl.class)
    boolean intercept = ModelOptions.INTERCEPT.defaultValue();

    static final class InterceptControl extends Control<Boolean> {}

    @Widget(
            title = "Fixed effects",
            description =
                    "Columns such as the firm or the year, whose levels each get an effect of their own. The effects are absorbed: they have no rows in the result, and thousands of them cost little time. A column may be the clusters too.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "absorb")
    @WidgetReference(AbsorbControl.class)
    @ChoicesProvider(Choices.Columns.class)
    String[] absorb = {};

    static final class AbsorbControl extends Control<String[]> {}

    @Persist(configKey = "counts")
    @WidgetReference(DesignControls.Counts.class)
    String counts = Choices.NO_COLUMN;

    @Persist(configKey = "order-by")
    @WidgetReference(DesignControls.OrderBy.class)
    String orderBy = Choices.NO_COLUMN;
}
