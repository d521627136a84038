package org.redraw.knime.parameters;

import org.redraw.engine.option.TargetOptions;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.Shared;

/** The controls of {@link TargetOptions}, which say what a regression estimates and tests. */
public final class TargetControls {
    private TargetControls() {}

    @Shared(
            title = "Functions of the coefficients",
            description =
                    "Contrasts and smooth functions to estimate beside the coefficients, separated by commas, such as <tt>b1-b2, -b1/(2*b2)</tt>. <tt>b0</tt> is the intercept and <tt>b1</tt> the next term of the summary. A term's name works too, in square brackets unless it is a plain word: <tt>[group=trt2]-[group=trt1]</tt>. There are <tt>+ - * / ^ exp log sqrt</tt>.",
            place = Sections.Model.class,
            placeholder = "None")
    public static final class Functions extends Control<String> {}

    @Shared(
            title = "Value to test against",
            description = "The value that each p-value tests.",
            place = Sections.Inference.Direction.class)
    public static final class NullValue extends Control<Double> {}
}
