package org.redraw.knime.regressionjackknife;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.redraw.engine.choice.JackknifeScaling;
import org.redraw.engine.choice.RegressionJackknifeScheme;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.RegressionJackknifeOptions;
import org.redraw.engine.regressionjackknife.RegressionJackknife;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.ClusteredRegressionParameters;

@LoadDefaultsForAbsentFields
@Modification(RegressionJackknifeParameters.Wiring.class)
final class RegressionJackknifeParameters extends ClusteredRegressionParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(RegressionJackknifeParameters.class, new RegressionJackknife());
        }
    }

    @Widget(title = "Scheme", description = "How rows are deleted and the fits weighed.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    RegressionJackknifeScheme scheme = RegressionJackknifeOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<RegressionJackknifeScheme> {
        SchemeControl() {
            super(RegressionJackknifeOptions.SCHEME);
        }
    }

    @Widget(
            title = "Clusters",
            description = "The column whose equal values are deleted together, such as the firm or the school.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends Control<String> {}

    @Widget(
            title = "Rows to delete",
            description =
                    "How many rows each fit leaves out. All subsets are used if that is 1, or if they number no more than the replicates; else they are drawn at random.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "delete")
    @WidgetReference(DeleteControl.class)
    int delete = RegressionJackknifeOptions.DELETE.defaultValue();

    static final class DeleteControl extends Control<Integer> {}

    @Widget(
            title = "Scaling",
            description = "Where the jackknife's factor goes. It matters only for nonlinear functions.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(ScalingControl.class)
    @WidgetReference(ScalingControl.class)
    JackknifeScaling scaling = RegressionJackknifeOptions.SCALING.defaultValue();

    static final class ScalingControl extends ChoiceSwitch<JackknifeScaling> {
        ScalingControl() {
            super(RegressionJackknifeOptions.SCALING);
        }
    }

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the method's t interval, which also replaces any that is not valid here, with a note.")
    @Layout(Sections.Inference.Method.class)
    @Persist(configKey = "interval")
    @WidgetReference(IntervalControl.class)
    @StartsAt("automatic")
    String[] interval = Choices.words(IntervalOptions.INTERVAL);

    static final class IntervalControl extends ChoiceList<String[]> {
        IntervalControl() {
            super(IntervalOptions.INTERVAL);
        }
    }
}
