package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.Alternative;
import org.redraw.engine.option.StatisticOptions;
import org.redraw.engine.option.TargetOptions;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;

/** Adds {@link TargetOptions}, which say what a regression estimates and tests. */
public abstract class TargetParameters extends ModelParameters {
    @Widget(
            title = "Functions of the coefficients",
            description =
                    "Contrasts and smooth functions to estimate beside the coefficients, separated by commas, such as <tt>b1-b2, -b1/(2*b2)</tt>. <tt>b0</tt> is the intercept and <tt>b1</tt> the next term of the summary. A term's name works too, in square brackets unless it is a plain word: <tt>[group=trt2]-[group=trt1]</tt>. There are <tt>+ - * / ^ exp log sqrt</tt>.")
    @Layout(Sections.Model.class)
    @Persist(configKey = "functions")
    @WidgetReference(FunctionsControl.class)
    @TextInputWidget(placeholder = "None")
    String functions = "";

    static final class FunctionsControl extends Control<String> {}

    @Widget(title = "Value to test against", description = "The value that each p-value tests.")
    @Layout(Sections.Inference.Direction.class)
    @Persist(configKey = "null-value")
    @WidgetReference(NullValueControl.class)
    double nullValue = TargetOptions.NULL_VALUE.defaultValue();

    static final class NullValueControl extends Control<Double> {}

    @Widget(
            title = "Direction",
            description =
                    "Whether only one direction matters, for tests and intervals alike. Choose before you look at the data.")
    @Layout(Sections.Inference.Direction.class)
    @Persistor(AlternativeControl.class)
    @WidgetReference(AlternativeControl.class)
    Alternative alternative = StatisticOptions.ALTERNATIVE.defaultValue();

    static final class AlternativeControl extends ChoiceSwitch<Alternative> {
        AlternativeControl() {
            super(StatisticOptions.ALTERNATIVE);
        }
    }
}
