package org.redraw.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;

/** Adds {@link TargetOptions}, which say what a regression estimates and tests. */
public abstract class TargetParameters extends ModelParameters {
    @Widget(
            title = "Functions of the coefficients",
            description =
                    "Contrasts and smooth functions to estimate beside the coefficients, separated by commas, such as <tt>b1-b2, -b1/(2*b2)</tt>. <tt>b0</tt> is the intercept and <tt>b1</tt> the next term of the summary. A term's name works too, in square brackets unless it is a plain word: <tt>[group=trt2]-[group=trt1]</tt>. There are <tt>+ - * / ^ exp log sqrt</tt>.")
    @Persist(configKey = "functions")
    @Layout(Sections.Statistic.Name.class)
    @TextInputWidget(placeholder = "None")
    String functions = "";

    @Widget(title = "Null value", description = "The value that each p-value tests.")
    @Persist(configKey = "null-value")
    @Layout(Sections.Inference.Direction.class)
    double nullValue = TargetOptions.NULL_VALUE.defaultValue();

    @Widget(
            title = "Alternative",
            description =
                    "<i>Less</i> tests whether a term is below the null value, and gives an upper bound only; <i>greater</i> is the reverse. Choose before you look at the data.")
    @Persist(configKey = "alternative")
    @Layout(Sections.Inference.Direction.class)
    @ChoicesProvider(SampleParameters.AlternativeChoices.class)
    String alternative = Choices.word(StatisticOptions.ALTERNATIVE);
}
