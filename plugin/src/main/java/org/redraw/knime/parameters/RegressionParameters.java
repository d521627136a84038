package org.redraw.knime.parameters;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Sections;

/** Adds the absorbed effects, which every regression node has. */
public abstract class RegressionParameters extends TargetParameters {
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
}
