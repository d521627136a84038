package org.redraw.knime.jackknife;

import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification;
import org.knime.core.webui.node.dialog.defaultdialog.widget.Modification.WidgetReference;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.redraw.engine.choice.IntervalCentre;
import org.redraw.engine.choice.JackknifeScheme;
import org.redraw.engine.jackknife.Jackknife;
import org.redraw.engine.option.IntervalOptions;
import org.redraw.engine.option.JackknifeOptions;
import org.redraw.knime.dialog.ChoiceList;
import org.redraw.knime.dialog.ChoiceSwitch;
import org.redraw.knime.dialog.Choices;
import org.redraw.knime.dialog.Control;
import org.redraw.knime.dialog.Dialog;
import org.redraw.knime.dialog.Sections;
import org.redraw.knime.dialog.StartsAt;
import org.redraw.knime.parameters.EstimateParameters;

@LoadDefaultsForAbsentFields
@Modification(JackknifeParameters.Wiring.class)
final class JackknifeParameters extends EstimateParameters {
    static final class Wiring extends Dialog {
        Wiring() {
            super(JackknifeParameters.class, new Jackknife());
        }
    }

    @Widget(title = "Scheme", description = "Which rows each replicate leaves out.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persistor(SchemeControl.class)
    @WidgetReference(SchemeControl.class)
    JackknifeScheme scheme = JackknifeOptions.SCHEME.defaultValue();

    static final class SchemeControl extends ChoiceSwitch<JackknifeScheme> {
        SchemeControl() {
            super(JackknifeOptions.SCHEME);
        }
    }

    @Widget(
            title = "Rows to delete",
            description =
                    "The number d of rows to leave out. Without it, n to the power 2/3, at most n - 2. All subsets are used if they number no more than the replicates; otherwise they are drawn at random.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "delete")
    @WidgetReference(DeleteControl.class)
    @TextInputWidget(placeholder = "Automatic")
    String delete = "";

    static final class DeleteControl extends Control<String> {}

    @Widget(
            title = "Clusters",
            description =
                    "The column that names the groups to leave out, such as the patient or the batch. Without it, rows are grouped at random.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "clusters")
    @WidgetReference(ClustersControl.class)
    @ChoicesProvider(Choices.OneColumn.class)
    String clusters = Choices.NO_COLUMN;

    static final class ClustersControl extends Control<String> {}

    @Widget(title = "Random groups", description = "How many groups to make of each sample.")
    @Layout(Sections.Resampling.Scheme.class)
    @Persist(configKey = "random-groups")
    @WidgetReference(RandomGroupsControl.class)
    int randomGroups = JackknifeOptions.RANDOM_GROUPS.defaultValue();

    static final class RandomGroupsControl extends Control<Integer> {}

    @Widget(title = "Centre of the interval", description = "The value in the middle of the t interval.")
    @Layout(Sections.Inference.Method.class)
    @Persistor(CentreControl.class)
    @WidgetReference(CentreControl.class)
    IntervalCentre centre = JackknifeOptions.CENTRE.defaultValue();

    static final class CentreControl extends ChoiceSwitch<IntervalCentre> {
        CentreControl() {
            super(JackknifeOptions.CENTRE);
        }
    }

    @Widget(
            title = "Intervals",
            description =
                    "The confidence intervals to give. With none chosen, the jackknife's t interval, which also replaces any that is not valid here, with a note.")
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
